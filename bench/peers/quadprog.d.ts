/** Goldfarb and Idnani's dual method. As in the Fortran that it comes from, every array starts at index 1. */
declare module 'quadprog' {
  /** Minimises ½ xᵀDx − dᵀx subject to Aᵀx ≥ b. It overwrites D and d, and `message` is empty unless it failed. */
  export function solveQP(
    D: ArrayLike<number>[],
    d: number[],
    A: ArrayLike<number>[],
    b: number[],
  ): { solution: number[]; Lagrangian: number[]; message: string };
}
