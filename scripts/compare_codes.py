#!/usr/bin/env python3
"""Compares the code checks of 200 random sections with three other programs, and prints the table of docs/codes.md.

Needs `pip install structuralcodes concreteproperties mento`. Exits with 1 if any value is over 0.5 % apart.
"""

import json
import math
import random
import subprocess
import tempfile
import warnings
from collections.abc import Callable
from dataclasses import dataclass, replace
from importlib.metadata import version
from pathlib import Path

import mento
from concreteproperties import stress_strain_profile as laws
from concreteproperties.concrete_section import ConcreteSection
from concreteproperties.material import Concrete, SteelBar
from concreteproperties.pre import add_bar
from package import ROOT
from sectionproperties.pre.library import rectangular_section
from structuralcodes.codes import ec2_2004 as ec2
from structuralcodes.geometry import RectangularGeometry, add_reinforcement
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.concrete import ConcreteEC2_2004
from structuralcodes.materials.constitutive_laws import ElasticPlastic
from structuralcodes.sections import BeamSection

COUNT: int = 200
TOLERANCE: float = 0.005
MODULUS: float = 200_000.0
CREEP: float = 2.0


@dataclass(frozen=True)
class Section:
    """In N and mm. It sags, and its stirrups have two legs."""

    width: float
    height: float
    cover: float
    top: tuple[int, float]
    bottom: tuple[int, float]
    link: float
    spacing: float
    concrete: float
    steel: float
    axial: float

    def inset(self, diameter: float) -> float:
        return self.cover + self.link + diameter / 2

    def depth(self) -> float:
        return self.height - self.inset(self.bottom[1])

    def tension_area(self) -> float:
        return self.bottom[0] * area(self.bottom[1])

    def bars(self) -> list[tuple[float, float, float]]:
        """Each bar's diameter, and its place from the bottom left corner."""
        layers = [(*self.bottom, self.inset(self.bottom[1])), (*self.top, self.height - self.inset(self.top[1]))]
        return [
            (diameter, self.inset(diameter) + at * (self.width - 2 * self.inset(diameter)) / (count - 1), level)
            for count, diameter, level in layers
            for at in range(count)
        ]


@dataclass(frozen=True)
class Expected:
    """A peer's value for a check of this section, in the unit that `rc-check` prints."""

    section: Section
    value: float
    case: str = "ultimate"
    moment: float = 1e6
    side: str = "capacity"


def area(diameter: float) -> float:
    return math.pi * diameter**2 / 4


def random_section(dice: random.Random) -> Section:
    width, height, concrete = dice.uniform(300, 700), dice.uniform(400, 1000), dice.uniform(20, 80)
    top, bottom = ((dice.randint(2, 5), dice.choice([12, 16, 20, 25, 32])) for _ in range(2))
    stirrups = (dice.choice([8, 10, 12]), dice.uniform(75, 300))
    axial: float = dice.choice([0.0, dice.uniform(0, 0.45)]) * width * height * concrete
    return Section(width, height, dice.uniform(25, 50), top, bottom, *stirrups, concrete, dice.uniform(400, 550), axial)


def ec2_moment(section: Section) -> Expected | None:
    steel = GenericMaterial(7850, ElasticPlastic(MODULUS, section.steel / 1.15, eps_su=10.0))
    geometry = RectangularGeometry(section.width, section.height, ConcreteEC2_2004(section.concrete, alpha_cc=1.0))
    for diameter, across, level in section.bars():
        geometry = add_reinforcement(geometry, (across - section.width / 2, level - section.height / 2), diameter, steel)
    calculator = BeamSection(geometry, integrator="fiber", mesh_size=0.0005).section_calculator
    found = calculator.calculate_bending_strength(n=-section.axial)
    is_wholly_compressed: bool = found.eps_a + abs(found.chi_y) * section.height / 2 < 0
    return None if is_wholly_compressed else Expected(section, abs(found.m_y) / 1e6)


def ec2_shear(section: Section) -> Expected | None:
    gross, strength, lever = section.width * section.height, section.concrete / 1.5, 0.9 * section.depth()
    # Up to 0.6 f_cd the peer's α_cw is over 1, and ours is 1, as it is with no axial force.
    strut_force: float = section.axial if section.axial > 0.6 * gross * strength else 0.0

    def truss(angle: float) -> float:
        links: float = ec2.VRds(2 * area(section.link), section.spacing, lever, angle, section.steel)
        return min(links, ec2.VRdmax(section.width, lever, section.concrete, angle, strut_force, gross, strength))

    alone: float = ec2.VRdc(section.concrete, section.depth(), section.tension_area(), section.width, section.axial, gross, strength)
    return Expected(section, max(alone, *(truss(21.8 + step / 100) for step in range(2320))) / 1e3)


def block_share(section: Section) -> float:
    return 0.65 if section.concrete >= 55 else min(0.85, 0.85 - 0.05 * (section.concrete - 28) / 7)


def meshed(section: Section, modulus: float) -> ConcreteSection:
    block = laws.RectangularStressBlock(section.concrete, 0.85, block_share(section), 0.003)
    concrete = Concrete("concrete", 2.4e-6, laws.ConcreteLinear(modulus), "grey", block, 0.0)
    steel = SteelBar("steel", 7.85e-6, laws.SteelElasticPlastic(section.steel, MODULUS, 10.0), "black")
    geometry = rectangular_section(section.height, section.width, concrete)
    for diameter, across, level in section.bars():
        geometry = add_bar(geometry, area(diameter), steel, across, level, n=8)
    return ConcreteSection(geometry, moment_centroid=(section.width / 2, section.height / 2))


def ec2_crack_width(section: Section) -> Expected | None:
    """The cracked section is concreteproperties', less the bars' stiffness about their own centres."""
    section, (count, diameter), depth = replace(section, axial=0.0), section.bottom, section.depth()
    modulus, moment = float(ec2.Ecm(section.concrete + 8)), 250 * section.tension_area() * 0.9 * depth
    cracked = meshed(section, modulus / (1 + CREEP)).calculate_cracked_properties()
    own_stiffness: float = MODULUS * sum(math.pi * bar[0] ** 4 / 64 for bar in section.bars())
    stress: float = MODULUS * moment * (depth - cracked.d_nc) / (cracked.e_iuu_cr - own_stiffness)
    ratio: float = section.tension_area() / (section.width * ec2.hc_eff(section.height, depth, cracked.d_nc))
    cover, pitch = section.cover + section.link, (section.width - 2 * section.inset(diameter)) / (count - 1)
    are_close: bool = pitch <= ec2.w_spacing(cover, diameter)
    spacing: float = ec2.sr_max_close(cover, diameter, ratio, 0.8, 0.5) if are_close else ec2.sr_max_far(section.height, cracked.d_nc)
    strain: float = ec2.eps_sm_eps_cm(stress, MODULUS / modulus, ratio, 0.4, ec2.fctm(section.concrete), MODULUS)
    return Expected(section, ec2.wk(spacing, strain), "long", moment, "demand")


def aci_moment(section: Section) -> Expected | None:
    """The peer gives the nominal strength and its neutral axis, from which φ follows."""
    found = meshed(section, 30_000).ultimate_bending_capacity(n=section.axial)
    strain: float = 0.003 * (section.depth() - found.d_n) / found.d_n
    factor: float = min(0.9, max(0.65, 0.65 + 0.25 * (strain - section.steel / MODULUS) / 0.003))
    return Expected(replace(section, axial=factor * section.axial), factor * found.m_x / 1e6)


def mento_node(section: Section) -> mento.Node:
    mm, mpa = mento.mm, mento.MPa
    concrete, steel = mento.Concrete_ACI_318_19("concrete", section.concrete * mpa), mento.SteelBar("steel", section.steel * mpa)
    sizes = {"width": section.width * mm, "height": section.height * mm, "c_c": section.cover * mm}
    beam = mento.RectangularBeam(concrete=concrete, steel_bar=steel, **sizes)
    beam.set_transverse_rebar(1, section.link * mm, section.spacing * mm)
    beam.set_longitudinal_rebar_bot(2, section.bottom[1] * mm, section.bottom[0] - 2, section.bottom[1] * mm)
    beam.set_longitudinal_rebar_top(2, section.top[1] * mm, section.top[0] - 2, section.top[1] * mm)
    return mento.Node(beam, [mento.Forces("row", section.axial / 1e3 * mento.kN, 500 * mento.kN, 1 * mento.kNm)])


def aci_shear(section: Section) -> Expected | None:
    """The peer takes the lesser of the two faces' depths, so the faces are made alike. It does not cap √f'c."""
    if math.sqrt(section.concrete) > 8.3:
        return None
    section = replace(section, top=section.bottom)
    row = mento_node(section).check_shear().iloc[-1]
    return Expected(section, min(row["ØVn"], row["ØVmax"]))


def aci_beam_moment(section: Section) -> Expected | None:
    """The peer ignores top bars that it does not need, so they are made too thin to count. It also caps x/d."""
    section = replace(section, axial=0.0, top=(2, 0.5))
    neutral_axis: float = section.tension_area() * section.steel / (0.85 * section.concrete * section.width * block_share(section))
    if 0.003 * (section.depth() / neutral_axis - 1) < section.steel / MODULUS + 0.003:
        return None
    return Expected(section, mento_node(section).check_flexure().iloc[-1]["ØMn"])


def ours(check: str, cases: list[Expected]) -> list[float]:
    def member(expected: Expected) -> str:
        section: Section = expected.section
        inputs: dict[str, float | str] = {
            "width": section.width,
            "depth": section.height,
            "clear_span": 8000,
            "cover": section.cover,
            "top_bars": "{}-{}".format(*section.top),
            "bottom_bars": "{}-{}".format(*section.bottom),
            "stirrups": f"2-{section.link}@{section.spacing}",
            "concrete_strength": section.concrete,
            "bar_yield": section.steel,
            "stirrup_yield": section.steel,
            "code": check.split("_")[0],
            "forces": f"{expected.case} / centre / {section.axial} N / {expected.moment / 1e6} / 500",
        }
        return '(name: "B", kind: "beam", inputs: ({}))'.format(", ".join(f'{key}: "{value}"' for key, value in inputs.items()))

    with tempfile.TemporaryDirectory() as folder:
        project = Path(folder, "sections.ron")
        project.write_text(f"(version: 2, members: [{', '.join(map(member, cases))}])", encoding="utf-8")
        command: list[str] = ["cargo", "run", "--quiet", "--bin", "rc-check", "--", "check", str(project), "--format", "json"]
        members: list[dict] = json.loads(subprocess.run(command, cwd=ROOT, stdout=subprocess.PIPE, check=False).stdout)["members"]
    return [{made["key"]: made for made in found["checks"]}[check][case.side] for found, case in zip(members, cases)]


COMPARISONS: list[tuple[str, str, str, Callable[[Section], Expected | None]]] = [
    ("EC2 M_Rd at N", "ec2_bending", "structuralcodes", ec2_moment),
    ("EC2 V_Rd at N", "ec2_shear", "structuralcodes", ec2_shear),
    ("EC2 w_k", "ec2_crack_width", "structuralcodes", ec2_crack_width),
    ("ACI φM_n at N", "aci_bending", "concreteproperties", aci_moment),
    ("ACI φM_n of a beam", "aci_bending", "mento", aci_beam_moment),
    ("ACI φV_n at N", "aci_shear", "mento", aci_shear),
]


def main() -> None:
    warnings.simplefilter("ignore")
    dice = random.Random(1)
    sections: list[Section] = [random_section(dice) for _ in range(COUNT)]
    beyond: list[str] = []
    print("| Value | Peer | Sections | Greatest difference |\n|---|---|---|---|")
    for name, check, peer, expect in COMPARISONS:
        cases: list[Expected] = [case for case in map(expect, sections) if case]
        differences: list[float] = [value / case.value - 1 for value, case in zip(ours(check, cases), cases)]
        print(f"| {name} | {peer} {version(peer)} | {len(cases)} | {100 * max(map(abs, differences)):.2f} % |", flush=True)
        beyond += [f"{name}: {gap:+.2%} for {case}" for gap, case in zip(differences, cases) if abs(gap) > TOLERANCE]
    if beyond:
        raise SystemExit("\n".join(beyond))


if __name__ == "__main__":
    main()
