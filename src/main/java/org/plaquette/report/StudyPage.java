package org.plaquette.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.plaquette.BadInputException;
import org.plaquette.Progress;
import org.plaquette.report.Sheet.Badge;
import org.plaquette.run.RunResult;
import org.plaquette.run.Study;
import org.plaquette.run.StudyChain;
import org.plaquette.topology.CellComplex;
import org.plaquette.topology.CubicalLattice;

/** The page for a study. It is made from the chains' own directories, so the study need not have been merged. */
final class StudyPage {
    private StudyPage() {}

    static Page of(Study study, Progress progress) {
        List<Summary> chains = new ArrayList<>();
        Map<String, List<CellComplex>> complexes = new HashMap<>();
        int finished = 0;
        int read = 0;
        for (StudyChain chain : study.chains()) {
            if (chain.completedSteps() > 0) {
                RunResult result = chain.result();
                finished += result.completedSteps() >= chain.steps() ? 1 : 0;
                Summary summary = new Summary(result);
                tellApart(summary, result, complexes);
                chains.add(summary);
            }
            progress.update(++read, study.chains().size());
        }
        if (chains.isEmpty()) {
            throw new BadInputException(study.path() + " holds no measured step yet; run the study first");
        }
        String title = study.title().isBlank() ? "Study of " + Page.count(read, "chain") : study.title();
        return of(title, chains, finished, read);
    }

    /** Two files of one name may hold different complexes, whose chains must not be pooled. */
    private static void tellApart(Summary summary, RunResult result, Map<String, List<CellComplex>> complexes) {
        if (!(result.run().model().complex() instanceof CubicalLattice)) {
            CellComplex complex = result.run().model().complex();
            List<CellComplex> known = complexes.computeIfAbsent(complex.name(), name -> new ArrayList<>());
            if (!known.contains(complex)) {
                known.add(complex);
            }
            int place = known.indexOf(complex);
            summary.facets.put(Facet.LATTICE, complex.name() + (place == 0 ? "" : " (" + (place + 1) + ")"));
        }
    }

    private static Page of(String title, List<Summary> chains, int finished, int planned) {
        List<Pool> pools = Pool.groups(chains, chain -> chain.facets).stream()
                .map(Pool::new)
                .toList();
        List<Facet> facets = Pool.varying(pools);
        Concord concord = new Concord(pools);
        long warned = chains.stream().filter(chain -> !chain.warnings.isEmpty()).count();
        long differing = concord.count(Tone.BAD);
        Badge verdict = new Badge(Tone.GOOD, "No warnings");
        if (differing > 0) {
            verdict = new Badge(Tone.BAD, "Chains disagree");
        } else if (finished < planned || warned > 0) {
            verdict = new Badge(Tone.CAUTION, finished < planned ? "Unfinished" : "Read with care");
        }
        String reason =
                "Finished: " + finished + " of " + Page.count(planned, "chain") + ". With warnings: " + warned + "."
                        + (concord.size() == 0
                                ? " No setting has replicas or starts to compare."
                                : " Replicas and starts agree in " + concord.count(Tone.GOOD) + " of "
                                        + Page.count(concord.size(), "set") + ", and differ in " + differing + ".");
        Page page = new Page("study", title, verdict, reason);
        Arrays.stream(Facet.values())
                .filter(facet -> !facets.contains(facet))
                .forEach(facet -> page.facts.put(facet.heading, pools.get(0).facet(facet)));
        page.facts.put(
                "measured steps",
                String.valueOf(pools.stream().mapToLong(Pool::steps).sum()));
        page.list("Warnings", warnings(pools, facets));
        Tables tables = new Tables(pools);
        Scaling scaling = new Scaling(pools);
        List.of(
                        tables.estimates(),
                        scaling.fits(),
                        concord.sheet(),
                        tables.stops(),
                        tables.giants(),
                        tables.duality(),
                        tables.loops(),
                        tables.cost())
                .forEach(page::add);
        new StudyFigures(page, pools).draw(scaling, concord);
        return page;
    }

    /** Gives each warning once, with the settings that it is about. */
    private static List<String> warnings(List<Pool> pools, List<Facet> facets) {
        Map<String, List<String>> about = new LinkedHashMap<>();
        for (Pool pool : pools) {
            pool.chains().stream()
                    .flatMap(chain -> chain.warnings.stream())
                    .distinct()
                    .forEach(warning -> about.computeIfAbsent(warning, key -> new ArrayList<>())
                            .add(pool.label(facets)));
        }
        List<String> sentences = new ArrayList<>();
        about.forEach((warning, labels) -> sentences.add(
                (labels.size() == pools.size() ? "" : "For " + String.join("; ", labels) + ": ") + warning));
        return sentences;
    }
}
