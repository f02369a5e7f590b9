package org.plaquette.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;

/**
 * A mistake planted in one line of a production source file, with the claim that must catch it.
 *
 * <p>The patched file is compiled into a scratch folder, and the claim runs in a class loader that looks there first.
 * So the main code needs no seam, and what fails is the class that users would have run.
 *
 * @param type the class to patch, below {@code org.plaquette}
 * @param right text that occurs exactly once in its source
 * @param wrong what takes its place
 * @param symptom text that the claim's report must then hold, so that it fails for the right reason
 */
record Fault(String name, String type, String right, String wrong, String claim, String symptom) {
    private static final Map<String, String> UNPATCHED = new HashMap<>();

    /** Asserts that the claim passes as the code stands, and fails with the fault. */
    void assertCaught(Path scratch) throws Exception {
        assertThat(UNPATCHED.computeIfAbsent(
                        claim, c -> Verification.of(c).run().toString()))
                .startsWith("PASS");
        assertThat(report(scratch)).startsWith("FAIL  " + claim).contains(symptom);
    }

    /** Returns what the claim prints once the fault is planted. */
    String report(Path scratch) throws Exception {
        compile(scratch);
        URL[] path = {scratch.toUri().toURL(), mainClasses().toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(path, new LibrariesOnly())) {
            Class<?> api = loader.loadClass(Verification.class.getName());
            Object request = api.getMethod("of", String[].class).invoke(null, (Object) new String[] {claim});
            return api.getMethod("run").invoke(request).toString();
        }
    }

    private void compile(Path scratch) throws IOException, URISyntaxException {
        Path source = Path.of("src/main/java/org/plaquette", type.replace('.', '/') + ".java");
        String text = Files.readString(source);
        assertThat(text.split(Pattern.quote(right), -1).length - 1)
                .as("times that `%s` occurs in %s; if the line has changed, plant '%s' anew", right, source, name)
                .isEqualTo(1);
        Path patched = Files.writeString(scratch.resolve(source.getFileName()), text.replace(right, wrong));
        String classPath = mainClasses() + File.pathSeparator + System.getProperty("java.class.path");
        String[] arguments = {
            "-proc:none", "-encoding", "UTF-8", "-cp", classPath, "-d", scratch.toString(), patched.toString()
        };
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments);
        assertThat(status)
                .as("compiling the fault: %s", messages.toString(StandardCharsets.UTF_8))
                .isZero();
    }

    private static Path mainClasses() throws URISyntaxException {
        return Path.of(Verification.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
    }

    @Override
    public String toString() {
        return name + " is caught by " + claim;
    }

    /** Shares the libraries with the test, and hides the project, so that all of it is loaded afresh. */
    private static final class LibrariesOnly extends ClassLoader {
        LibrariesOnly() {
            super(Fault.class.getClassLoader());
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (name.startsWith("org.plaquette.")) {
                throw new ClassNotFoundException(name);
            }
            return super.loadClass(name, resolve);
        }
    }
}
