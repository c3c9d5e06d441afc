#!/usr/bin/env python3
"""Cut the fonts in assets/fonts from Debian's, and write their licences beside them.

Needs fonttools and the packages fonts-noto-cjk, fonts-dejavu-core and fonts-texgyre-math.
"""

from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

SHARE = Path("/usr/share")
FONTS = Path(__file__).resolve().parent.parent / "assets" / "fonts"


def blocks(*ranges: tuple[int, int]) -> set[int]:
    """The code points in these inclusive ranges."""
    return {point for first, last in ranges for point in range(first, last + 1)}


def points(characters: str) -> set[int]:
    """The code points of these characters."""
    return set(map(ord, characters))


def cp932(last_code: int) -> set[int]:
    """The characters of Windows' Japanese code page, up to a two-byte code."""
    codes = (code.to_bytes(2, "big") for code in range(0x8140, last_code + 1))
    decoded = (code.decode("cp932", errors="ignore") for code in codes)
    return points("".join(decoded)) | blocks((0xFF61, 0xFF9F))


LATIN_AND_GREEK = blocks((0x20, 0x17F), (0x370, 0x3FF), (0x2000, 0x206F))
# JIS and Windows map these differently, and macOS writes voicing marks apart from their kana.
JAPANESE_VARIANTS = points("〜−‖—¢£¬\u3099\u309a")
# Noto draws these a full em wide, which gapes in English. The fallback's are narrow.
TOO_WIDE = points("×÷±≤≥≈≠√…§¶†‡‰")
END_OF_COMMON_KANJI = 0x9872

TEXT = (cp932(0xFCFC) | LATIN_AND_GREEK | JAPANESE_VARIANTS | blocks((0x2460, 0x2473)) | points("ⓘ剝塡頰")) - TOO_WIDE
BOLD = (cp932(END_OF_COMMON_KANJI) | LATIN_AND_GREEK | JAPANESE_VARIANTS | points("靱剪剝撓")) - TOO_WIDE
SYMBOLS = LATIN_AND_GREEK | blocks(
    (0x180, 0x36F),  # more Latin, modifier letters, accents
    (0x400, 0x4FF),  # Cyrillic
    (0x1D2C, 0x1D6A),  # raised and lowered letters
    (0x1E00, 0x1EFF),  # Vietnamese and other Latin
    (0x2070, 0x23FF),  # superscripts, subscripts, currencies, arrows, mathematics, keys
    (0x25A0, 0x27FF),  # shapes, signs, dingbats, more arrows
    (0x2B00, 0x2B2F),
    (0xFFFD, 0xFFFD),
)
MATHS = LATIN_AND_GREEK | blocks(
    (0x2100, 0x214F),  # the italic h
    (0x2200, 0x22FF),
    (0x239B, 0x23B7),  # parts of tall brackets and roots
    (0x1D434, 0x1D467),  # italic Latin
    (0x1D6E2, 0x1D71B),  # italic Greek
)


def cut(source: str, keep: set[int], features: list[str], name: str) -> None:
    """Write the glyphs of `keep` from the first face of a font."""
    options = subset.Options(layout_features=features, hinting=False, notdef_outline=True, name_IDs=["*"])
    options.drop_tables += ["FFTM", "vhea", "vmtx", "VORG"] + ([] if "ssty" in features else ["MATH"])
    font = TTFont(SHARE / source, fontNumber=0, recalcTimestamp=False)
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=keep)
    subsetter.subset(font)
    font.save(FONTS / name)


def debian_licence(package: str, first_line: str, next_stanza: str) -> str:
    """A stretch of a package's copyright file, as plain text."""
    text = (SHARE / "doc" / package / "copyright").read_text(encoding="utf-8")
    start = text.index(first_line)
    lines = text[start : text.index(next_stanza, start)].strip().splitlines()
    return "".join(("" if line == " ." else line.strip()) + "\n" for line in lines)


def main() -> None:
    cut("fonts/opentype/noto/NotoSansCJK-Regular.ttc", TEXT, ["kern"], "NotoSansCJKjp-Regular.otf")
    cut("fonts/opentype/noto/NotoSansCJK-Bold.ttc", BOLD, ["kern"], "NotoSansCJKjp-Bold.otf")
    cut("fonts/truetype/dejavu/DejaVuSans.ttf", SYMBOLS, ["kern", "mark", "ccmp"], "DejaVuSans.ttf")
    cut("texmf/fonts/opentype/public/tex-gyre-math/texgyretermes-math.otf", MATHS, ["ssty"], "TeXGyreTermesMath.otf")

    licences = {
        "Noto": "Noto Sans CJK: © 2014-2021 Adobe. Noto is a trademark of Google Inc.\n\n"
        + debian_licence("fonts-noto-cjk", " SIL OPEN FONT LICENSE", "License: GPL"),
        "DejaVu": debian_licence("fonts-dejavu-core", "Copyright (c) 2003", "Files: debian"),
        "TeXGyre": "TeX Gyre Termes Math: by B. Jackowski, P. Strzelczyk and P. Pianowski, for the TeX users groups.\n"
        "This copy is cut down by scripts/subset_fonts.py; the whole font is at gust.org.pl.\n\n"
        + (SHARE / "texmf/doc/fonts/tex-gyre-math/GUST-FONT-LICENSE.txt").read_text(encoding="utf-8"),
    }
    for family, licence in licences.items():
        (FONTS / f"LICENSE-{family}.txt").write_text(licence, encoding="utf-8")


if __name__ == "__main__":
    main()
