const words = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

/** Well-known names of Macaulay2. Those that the library declares are never looked up here. */
const functions = `
  adjoint analyticSpread annihilator antipode apropos associatedGradedRing associatedPrimes ass basis betti borel
  canonicalBundle chainComplex chi code cohomology coimage columnAdd columnMult columnPermute columnRankProfile
  columnSwap comodule complete components compress cone conductor content contract cotangentSheaf cover createTask
  debug decompose degreeLength degreesMonoid degreesRing depth diagonalMatrix directSum discriminant distinguished
  divideByVariable document dual eagonNorthcott edit eigenvalues eigenvectors eliminate End euler eulers examples export
  exportMutable extend exteriorPower Ext Fano fittingIdeal flip forceGB fork freeResolution frobenius gcdCoefficients
  gcdLLL genera generateAssertions getChangeMatrix getenv getWWW gramm Grassmannian groebnerWalk hermite HH hh Hom
  homology homomorphism html icFractions icMap independentSets index indices inducedMap input installPackage
  integralClosure integrate inverseSystem irreducibleCharacteristicSeries irreducibleDecomposition isBorel isCM
  isDirectSum isFreeModule isIsomorphic isIsomorphism isLinearType isNormal isPrimary isReduction isSmooth isSquareFree
  isSurjective koszul leadComponent lieBracket listForm LLL localize LUdecomposition makeS2 markedGB minimalBetti
  minimalPresentation minimalReduction mingle modulo monoid monomialCurveIdeal monomialSubideal multiplicity
  mutableIdentity mutableMatrix netList newPackage noetherNormalization norm normalCone nullhomotopy nullSpace OO
  openInOut openListener part parts permanents pfaffians pivots poincareN polarize presentation primaryComponent
  primaryDecomposition pseudoRemainder pullback pushForward pushout QRDecomposition quotientRemainder randomMutableMatrix
  reducedRowEchelonForm reduceHilbert reesAlgebra regSeqInIdeal relations removeLowestDimension reshape resultant
  roots rowAdd rowMult rowPermute rowRankProfile rowSwap run schedule schreyerOrder Schubert schur selectInSubring
  selectVariables sheaf sheafHom smithNormalForm solve someTerms sortColumns specialFiber specialFiberIdeal
  standardForm standardPairs SVD sylvesterMatrix symmetricAlgebra symmetricKernel symmetricPower tangentCone
  tangentSheaf taskResult tensor TEST toCC toDividedPowers topCoefficients topComponents Tor truncate uninstallPackage
  variety viewHelp wedgeProduct weightRange whichGm CC ii RRi interval beginDocumentation abstractRationalMap
  specialCremonaTransformation specialCubicTransformation specialQuadraticTransformation quadroQuadricCremonaTransformation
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
  known ??= { functions: words(functions), packages: words(packages) };
  if (known.functions.has(name)) return `m2ts does not implement Macaulay2's ${name}`;
  return known.packages.has(name) ? `m2ts does not implement the Macaulay2 package ${name}` : undefined;
}
