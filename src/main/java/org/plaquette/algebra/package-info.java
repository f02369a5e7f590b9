/**
 * Integer matrices and their linear algebra over Z and Z_q.
 *
 * <p>Over a field a matrix is known by its rank, and its kernel has a basis. Z_q is a field only for prime q. Over Z_4
 * the equation 2x = 0 has two solutions, which is not a power of 4, so no count of free variables gives it.
 *
 * <p>The <i>Smith normal form</i> takes the place of rank. Invertible row and column operations bring any matrix A to a
 * diagonal D = U A V whose entries each divide the next. In the coordinates z = V^-1 x the system A x = 0 falls apart
 * into the equations d_j z_j = 0. Over Z_q the j-th has gcd(d_j, q) solutions, so their product counts the kernel, and
 * solving each uniformly samples it. Over Z the d_j above 1 are the torsion of the quotient by A's rows.
 *
 * <p>{@link org.plaquette.algebra.SmithNormalForm} works over Z without overflow, and {@link
 * org.plaquette.algebra.ModularSmithForm} over Z_q. Both are dense textbook algorithms for matrices of up to some
 * thousands of rows. {@link org.plaquette.algebra.SparseMatrix} holds boundary matrices of any size.
 */
@NullMarked
package org.plaquette.algebra;

import org.jspecify.annotations.NullMarked;
