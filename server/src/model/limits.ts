/** Past these the product refuses at once, rather than hang or run out of memory. */
export const LIMITS = {
  specBytes: 1_000_000,
  nesting: 16,
  listLength: 10_000,
  /** Fields, requirements and blocks in one spec. */
  statements: 1000,
  dataFileBytes: 200_000_000,
  frequencies: 201,
  /** Reflector diameters, in wavelengths at the top of the band. */
  wavelengthsAcross: 1000,
  fullWaveWavelengthsAcross: 250,
  autoFullWaveWavelengthsAcross: 60,
  /** The matrices of one frequency, and their highest order, with supports or other metal. */
  matrixBytes: 1_500_000_000,
  azimuthalOrders: 200,
  helixTurns: 40,
  tableRows: 200,
  sweepRows: 1000,
  threads: 4,
  /** The heaps of all threads must fit together in the 4 GB that Electron gives a process. */
  threadHeapMegabytes: 2000,
  jobHeapMegabytes: 200,
  rememberedResults: 500,
  rememberedBytes: 200_000_000,
} as const;
