package org.plaquette.benchmark;

import java.util.Arrays;
import java.util.SplittableRandom;

/** The baseline: Swendsen-Wang for the Ising model on the 3-torus, as one would write it for that case alone. */
final class PlainSwendsenWang {
    private final int side;
    private final double p;
    private final byte[] spins;
    private final int[] parents;
    private final SplittableRandom random = new SplittableRandom(1);
    private int satisfied;

    PlainSwendsenWang(int side, double p) {
        this.side = side;
        this.p = p;
        spins = new byte[side * side * side];
        parents = new int[spins.length];
    }

    /** Takes a step, and returns the number of edges that were satisfied before it. */
    int step() {
        Arrays.setAll(parents, site -> site);
        satisfied = 0;
        int site = 0;
        for (int z = 0; z < side; z++) {
            for (int y = 0; y < side; y++) {
                for (int x = 0; x < side; x++, site++) {
                    bond(site, x, 1);
                    bond(site, y, side);
                    bond(site, z, side * side);
                }
            }
        }
        for (site = 0; site < spins.length; site++) {
            spins[site] = parents[site] == site ? (byte) (random.nextInt() & 1) : spins[parents[site]];
        }
        return satisfied;
    }

    private void bond(int site, int coordinate, int stride) {
        int other = coordinate + 1 < side ? site + stride : site - coordinate * stride;
        if (spins[site] == spins[other]) {
            satisfied++;
            if (random.nextDouble() < p) {
                int a = root(site);
                int b = root(other);
                parents[Math.max(a, b)] = Math.min(a, b);
            }
        }
    }

    private int root(int start) {
        int site = start;
        while (parents[site] != site) {
            parents[site] = parents[parents[site]];
            site = parents[site];
        }
        return site;
    }
}
