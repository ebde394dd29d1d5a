const words = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

/** Names of Macaulay2 and of its usual packages. Only names that the library does not declare are looked up here. */
const functions = `
  about abstractRationalMap acot acoth addHook Adjacent adjoint agm antipode applicationDirectory associatedGradedRing
  atEndOfFile autoload Bag beginDocumentation BesselJ BesselY Beta BinaryOperation borel canonicalBundle capture CC
  changeBase check checkDegrees chi clean clearOutput code CoherentSheaf cohomology collectGarbage columnAdd columnate
  columnMult columnPermute columnRankProfile columnSwap commandInterpreter commonRing complement complete ComplexField
  components compose conductor cone conjugate connectionCount Constant conwayPolynomial copyDirectory cotangentSheaf coth
  coverMap createTask csch currentColumnNumber currentPosition currentRowNumber debug debugError default degreeGroup
  degreesMonoid Descent Describe diameter dictionary Digamma disassemble discriminant dismiss distinguished
  divideByVariable document DocumentTag eagonNorthcott edit eigenvalues eigenvectors eint endPackage Equation erase
  erf erfc EulerConstant EXAMPLE examples exec expectedReesIdeal export exportFrom exportMutable extend Fano
  fileExecutable fileMode FilePosition fileReadable fileTime fileWritable fillMatrix findFiles findHeft findProgram
  findSynonyms firstkey flagLookup flip fork formation fraction frames frobenius fromDividedPowers fromDual
  FunctionApplication Gamma gbRemove gbSnapshot gcdLLL GCstats generateAssertions getc getenv getNonUnit
  getPrimeWithRootOfUnity getWWW globalAssignFunction globalAssignment gradedModule gradedModuleMap GradedModuleMap
  gramm GroebnerBasisOptions groupID HeaderType hermite hh hooks html httpHeaders Hybrid hypertext icFracP icFractions
  icMap icPIdeal idealizer ii imaginaryPart ImmutableType importFrom inducesWellDefinedMap info infoHelp input
  installAssignmentMethod installedPackages installMinprimes installPackage instances integralClosure integrate
  intersectInP intersection interval inverseErf inverseRegularizedBeta inverseRegularizedGamma inverseSystem
  irreducibleCharacteristicSeries irreducibleDecomposition isANumber isBorel isCanceled isDirectSum isEmpty isInfinite
  isInputFile isIsomorphic isLinearType isListener isLLL isNormal isOutputFile isPrimitive isReady isReal isReduction
  isSkewCommutative isSmooth isStandardGradedPolynomialRing isSubquotient isSupportedInZeroLocus isWeylAlgebra
  Iterator iterator jacobianDual kernelLLL kernelOfLocalization kill leadComponent left linkFile listLocalSymbols
  listSymbols listUserSymbols LLL lngamma localize locate lookupCount LowerBound LUdecomposition makeDocumentTag
  makePackageIndex makeS2 markedGB mathML memoizeClear memoizeValues midpoint minimalReduction minimizeFilename
  MonoidElement monomialSubideal multigraded MultigradedBettiTally multiplicity mutableIdentity MutableMatrix
  mutableMatrix nanosleep newCoordinateSystem newPackage next nextkey noetherNormalization NonAssociativeProduct norm
  normalCone nullhomotopy nullSpace numericInterval ofClass on OO openFiles openIn openInOut openListener
  OrderedMonoid override package pager Parenthesize parts permanents pivots poincareN polarize poly precision pretty
  primaryComponent printString processID profile profileSummary Program ProgramRun pseudocode Pseudocode
  pseudoRemainder pullback pushForward pushout QRDecomposition quadroQuadricCremonaTransformation randomMutableMatrix
  read readlink readPackage RealField realPart realpath recursionDepth reductionNumber registerFinalizer regSeqInIdeal
  regularizedBeta regularizedGamma relativizeFilename remainder removeLowestDimension reorganize Resolution resultant
  right RingFamily ringFromFractions roots rowAdd rowMult rowPermute rowRankProfile rowSwap RRi run runHooks
  runLengthEncode runProgram schedule schreyerOrder Schubert schur searchPath sech seeParsing serialNumber setGroupID
  sheaf sheafExt sheafHom SheafOfRings showStructure size2 smithNormalForm span specialCremonaTransformation
  specialCubicTransformation specialFiber specialQuadraticTransformation standardPairs submatrixByDegrees Subscript
  SumOfTwists Superscript SVD sylvesterMatrix symmetricAlgebra symmetricAlgebraIdeal symmetricKernel synonym SYNOPSIS
  syzygyScheme Table tangentSheaf taskResult tensorAssociativity TEST testHunekeQuestion TestInput tests toCC
  toDividedPowers toDual topComponents toRRi truncate truncateOutput tutorial unbag undocumented uninstallAllPackages
  uninstallPackage URL utf8check utf8substring versalEmbedding version wait
  wedgeProduct whichGm WrapperType youngest zeta
`;

const divisorFunctions = `
  applyToCoefficients baseLocus BasicDivisor canonicalDivisor cleanSupport clearCache dualize embedAsIdeal
  findElementOfDegree gbs getLinearDiophantineSolution getPrimeCount getPrimeDivisors idealPower ideals isCartier
  isDomain isEffective isLinearEquivalent isPrincipal isQCartier isQLinearEquivalent isReduced isReflexive isSNC
  isVeryAmple isWeilDivisor isZeroDivisor negativePart nonCartierLocus positivePart primes QWeilDivisor
  ramificationDivisor reflexify reflexivePower RWeilDivisor toQWeilDivisor torsionSubmodule toRWeilDivisor
  toWeilDivisor zeroDivisor
`;

const packages = `
  AInfinity AlgebraicSplines Bertini BGG Binomials BoijSoederberg CharacteristicClasses Complexes
  CompleteIntersectionResolutions Depth DGAlgebras Dmodules EdgeIdeals EliminationMatrices FourTiTwo FrobeniusThresholds
  gfanInterface GraphicalModels Graphs HyperplaneArrangements InvariantRing LexIdeals LocalRings Matroids
  MultiprojectiveVarieties NAGtypes NoetherNormalization Normaliz NormalToricVarieties NumericalAlgebraicGeometry
  Permanents PHCpack Points Polyhedra Posets PushForward RandomIdeals Resultants Schubert2 SchurRings SegreClasses
  Seminormalization SimplicialComplexes SpaceCurves SparseResultants SpecialFanoFourfolds SubalgebraBases SymbolicPowers
  TateOnProducts TestIdeals Tropical VersalDeformations VirtualResolutions Visualize
`;

let known: { functions: Set<string>; packages: Set<string> } | undefined;

/** A sentence that says so, if `name` is a well-known part of Macaulay2. */
export function lacking(name: string): string | undefined {
  known ??= { functions: words(functions + divisorFunctions), packages: words(packages) };
  if (known.functions.has(name)) return `m2ts does not implement Macaulay2's ${name}`;
  return known.packages.has(name) ? `m2ts does not implement the Macaulay2 package ${name}` : undefined;
}
