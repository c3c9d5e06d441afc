"""The same work in OpenSeesPy, structuralcodes and pyLife, for `benchmark.py`."""

import statistics
import time
from collections.abc import Callable

import numpy as np

WIDTH: float = 200.0
DEPTH: float = 300.0
BAR_DEPTH: float = 30.0
BAR_AREA: float = 126.7
CONCRETE: float = 71.9
YIELD: float = 966.0
MODULUS: float = 183_800.0
TOP_STRAIN: float = 0.004
POINTS: int = 100


def median_seconds(work: Callable[[], object], runs: int, prepare: Callable[[], object] = lambda: None) -> float:
    times: list[float] = []
    for _ in range(runs):
        prepare()
        start: float = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def closed_form() -> tuple[float, float]:
    """The curvature and the moment at the top strain, for a parabola to 0.002 and then a plateau."""

    def force_and_moment(axis: float) -> tuple[float, float]:
        concrete: float = 5 / 6 * CONCRETE * WIDTH * axis
        force, moment = concrete, concrete * (DEPTH / 2 - 0.425 * axis)
        for depth in (BAR_DEPTH, DEPTH - BAR_DEPTH):
            bars: float = 4 * BAR_AREA * max(-YIELD, min(YIELD, MODULUS * TOP_STRAIN * (1 - depth / axis)))
            force, moment = force + bars, moment + bars * (DEPTH / 2 - depth)
        return force, moment

    low, high = 1.0, DEPTH
    for _ in range(60):
        middle: float = (low + high) / 2
        low, high = (middle, high) if force_and_moment(middle)[0] < 0 else (low, middle)
    return TOP_STRAIN / low, force_and_moment(low)[1]


def opensees_curve() -> tuple[float, float]:
    """Seconds for one curve with 100 layers, leaving out the building of the model, and its last moment."""
    import openseespy.opensees as ops

    def build() -> None:
        ops.wipe()
        ops.model("basic", "-ndm", 2, "-ndf", 3)
        ops.uniaxialMaterial("Concrete01", 1, -CONCRETE, -0.002, -CONCRETE, -0.1)
        ops.uniaxialMaterial("Steel01", 2, YIELD, MODULUS, 0.0)
        ops.section("Fiber", 1)
        ops.patch("rect", 1, 100, 1, -DEPTH / 2, -WIDTH / 2, DEPTH / 2, WIDTH / 2)
        for side in (-1, 1):
            ops.fiber(side * (DEPTH / 2 - BAR_DEPTH), 0.0, 4 * BAR_AREA, 2)
        ops.node(1, 0.0, 0.0)
        ops.node(2, 0.0, 0.0)
        ops.fix(1, 1, 1, 1)
        ops.fix(2, 0, 1, 0)
        ops.element("zeroLengthSection", 1, 1, 2, 1)
        ops.timeSeries("Linear", 1)
        ops.pattern("Plain", 1, 1)
        ops.load(2, 0.0, 0.0, 1.0)
        ops.system("BandGeneral")
        ops.numberer("Plain")
        ops.constraints("Plain")
        ops.test("NormUnbalance", 1.0, 50)
        ops.algorithm("Newton")
        ops.integrator("DisplacementControl", 2, 3, closed_form()[0] / POINTS)
        ops.analysis("Static")

    def trace() -> list[float]:
        return [ops.getLoadFactor(1) for _ in range(POINTS) if ops.analyze(1) == 0]

    seconds: float = median_seconds(trace, 200, build)
    build()
    return seconds, trace()[POINTS - 1]


def opensees_history() -> tuple[float, float]:
    """Seconds for a fibre hinge along the 4000 samples of the `along_a_history` benchmark, and its peak shear."""
    import openseespy.opensees as ops

    size, core, height, samples = 400.0, 340.0, 1600.0, np.arange(1, 4001)
    steps: list[float] = np.diff(0.03 * height * samples / 4000 * np.sin(2 * np.pi * samples / 400), prepend=0.0).tolist()

    def build() -> None:
        ops.wipe()
        ops.model("basic", "-ndm", 2, "-ndf", 3)
        ops.uniaxialMaterial("Concrete01", 1, -30.0, -0.002, -6.0, -0.0044)
        ops.uniaxialMaterial("Concrete01", 2, -37.4, -0.0025, -7.5, -0.045)
        ops.uniaxialMaterial("Steel02", 3, 400.0, 205_000.0, 0.01, 18.0, 0.925, 0.15)
        ops.section("Fiber", 1)
        ops.patch("rect", 2, 20, 1, -core / 2, -core / 2, core / 2, core / 2)
        ops.patch("rect", 1, 20, 1, -core / 2, core / 2, core / 2, size - core / 2)
        for side in (-1, 1):
            ops.patch("rect", 1, 2, 1, min(side * core, side * size) / 2, -size / 2, max(side * core, side * size) / 2, size / 2)
            ops.fiber(side * 150.0, 0.0, 4 * 314.16, 3)
        ops.section("Elastic", 2, 24_400.0, size**2, 0.35 * size**4 / 12)
        ops.node(1, 0.0, 0.0)
        ops.node(2, 0.0, height)
        ops.fix(1, 1, 1, 1)
        ops.geomTransf("Linear", 1)
        ops.beamIntegration("HingeRadau", 1, 1, 300.0, 2, 0.0, 2)
        ops.element("forceBeamColumn", 1, 1, 2, 1, 1)
        ops.timeSeries("Constant", 1)
        ops.pattern("Plain", 1, 1)
        ops.load(2, 0.0, -480e3, 0.0)
        ops.system("BandGeneral")
        ops.numberer("Plain")
        ops.constraints("Plain")
        ops.test("NormDispIncr", 1e-6, 50)
        ops.algorithm("Newton")
        ops.integrator("LoadControl", 0.0)
        ops.analysis("Static")
        ops.analyze(1)
        ops.timeSeries("Linear", 2)
        ops.pattern("Plain", 2, 2)
        ops.load(2, 1.0, 0.0, 0.0)

    def shear_after(step: float) -> float:
        ops.integrator("DisplacementControl", 2, 1, step)
        if ops.analyze(1) != 0:
            raise SystemExit("OpenSees did not converge")
        return ops.getLoadFactor(2)

    def trace() -> float:
        return max(abs(shear_after(step)) for step in steps)

    seconds: float = median_seconds(trace, 9, build)
    build()
    return seconds, trace()


def structuralcodes_curve() -> tuple[float, float]:
    from structuralcodes.geometry import RectangularGeometry, add_reinforcement
    from structuralcodes.materials.basic import GenericMaterial
    from structuralcodes.materials.constitutive_laws import ElasticPlastic, ParabolaRectangle
    from structuralcodes.sections import BeamSection

    concrete = GenericMaterial(2400, ParabolaRectangle(CONCRETE, -0.002, -0.01))
    steel = GenericMaterial(7850, ElasticPlastic(MODULUS, YIELD, eps_su=0.1))
    geometry = RectangularGeometry(WIDTH, DEPTH, concrete)
    for side in (-1, 1):
        geometry = add_reinforcement(geometry, (0.0, side * (DEPTH / 2 - BAR_DEPTH)), np.sqrt(16 * BAR_AREA / np.pi), steel)
    calculator = BeamSection(geometry, integrator="fiber").section_calculator
    curvatures: np.ndarray = closed_form()[0] * np.arange(1, POINTS + 1) / POINTS

    def trace() -> float:
        return abs(calculator.calculate_moment_curvature(chi=curvatures).m_y[-1])

    return median_seconds(trace, 5), trace()


def split_mix_noise(count: int) -> np.ndarray:
    """SplitMix64 with seed 42: the top 53 bits, scaled to [−100, 100)."""
    state: np.ndarray = np.uint64(42) + np.arange(1, count + 1, dtype=np.uint64) * np.uint64(0x9E3779B97F4A7C15)
    for shift, factor in ((30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB)):
        state = (state ^ (state >> np.uint64(shift))) * np.uint64(factor)
    return ((state ^ (state >> np.uint64(31))) >> np.uint64(11)) / 2.0**53 * 200 - 100


def pylife_rainflow() -> tuple[float, int]:
    """Seconds for four-point counting of a million samples, and the full cycles found."""
    from pylife.stress.rainflow import FourPointDetector, LoopValueRecorder

    samples: np.ndarray = split_mix_noise(1_000_000)

    def count() -> int:
        return len(FourPointDetector(recorder=LoopValueRecorder()).process(samples).recorder.values_from)

    return median_seconds(count, 30), count()
