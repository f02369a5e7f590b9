package org.plaquette.cli;

import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code plaquette conform} refuses before it starts a program. {@link ConformIT} runs real ones. */
class ConformCommandTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                                                | no program to test
            -- ./no-such-adapter                | cannot start './no-such-adapter'
            --only sw -- adapter                | unknown operation 'sw'
            --cases 0 -- adapter                | 1 to 10000
            --samples 10 -- adapter             | 500 to 100000
            --false-alarm-rate 1 -- adapter     | between 0 and 1
            --timeout NaN -- adapter            | 0.001 to 86400
            --timeout 1e30 -- adapter           | 0.001 to 86400
            --replay absent.json -- adapter     | there is no file
            --replay pom.xml -- adapter         | not valid JSON
            --save pom.xml -- adapter           | is not a directory
            --junit testdata -- adapter         | cannot write the JUnit report
            """)
    void badRequestsAreRefused(String options, String message) {
        Cli.run("conform " + Objects.requireNonNullElse(options, "")).refusedWith(message);
    }
}
