package org.plaquette.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.plaquette.stats.Estimate;

/**
 * The replicas of one setting, pooled in proportion to their lengths. A single run is a pool of one.
 *
 * @param chains one or more, which agree in every {@link Facet}
 */
record Pool(List<Summary> chains) {
    /** Groups items by a key, in the order in which the keys first appear. */
    static <T> List<List<T>> groups(Collection<T> items, Function<T, ?> key) {
        return new ArrayList<>(items.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    /** Returns the facets in which some of the pools differ. */
    static List<Facet> varying(List<Pool> pools) {
        return Arrays.stream(Facet.values())
                .filter(facet -> groups(pools, pool -> pool.facet(facet)).size() > 1)
                .toList();
    }

    static List<String> headings(List<Facet> facets) {
        return facets.stream().map(facet -> facet.heading).toList();
    }

    /** The first chain stands for all in whatever is not pooled. */
    Summary first() {
        return chains.get(0);
    }

    String facet(Facet facet) {
        return Objects.requireNonNull(first().facets.get(facet));
    }

    List<String> values(List<Facet> facets) {
        return facets.stream().map(this::facet).toList();
    }

    /** Returns a key that pools share if they differ in the given facets only. */
    List<String> apartFrom(Facet... ignored) {
        return values(Arrays.stream(Facet.values())
                .filter(facet -> !List.of(ignored).contains(facet))
                .toList());
    }

    /** Names this pool by the given facets, or by its algorithm if there are none. */
    String label(List<Facet> facets) {
        return facets.isEmpty()
                ? facet(Facet.ALGORITHM)
                : facets.stream().map(facet -> facet.phrase(facet(facet))).collect(Collectors.joining(", "));
    }

    long steps() {
        return chains.stream().mapToLong(chain -> chain.steps).sum();
    }

    double secondsPerStep() {
        return chains.stream()
                        .mapToDouble(chain -> chain.steps * chain.secondsPerStep)
                        .sum()
                / steps();
    }

    /** Returns the estimates of the chains that measured a quantity. */
    List<Estimate> estimates(String name) {
        return chains.stream()
                .filter(chain -> chain.estimates.containsKey(name))
                .map(chain -> Objects.requireNonNull(chain.estimates.get(name)))
                .filter(estimate -> estimate.count() > 0)
                .toList();
    }

    Measured mean(String name) {
        return pooled(name, estimate -> new Measured(estimate.mean(), estimate.error()));
    }

    Measured perCell(String name) {
        return mean(name).times(1.0 / first().cells);
    }

    /** Is undefined if that of any replica is, since leaving out the slow ones would make tau too small. */
    Measured tau(String name) {
        return pooled(name, estimate -> new Measured(estimate.tau(), estimate.tauError()));
    }

    private Measured pooled(String name, Function<Estimate, Measured> part) {
        double total = 0;
        double sum = 0;
        double squares = 0;
        for (Estimate estimate : estimates(name)) {
            Measured weighted = part.apply(estimate).times(estimate.count());
            total += estimate.count();
            sum += weighted.value();
            squares += weighted.error() * weighted.error();
        }
        return total == 0 ? Measured.UNDEFINED : new Measured(sum / total, Math.sqrt(squares) / total);
    }
}
