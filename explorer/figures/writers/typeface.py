"""The fonts that PNG and PDF files are set in, so that they need none from the system."""

from pathlib import Path

FONT_FILES = {
    role: str(Path(__file__).with_name("fonts") / f"DejaVu{name}.ttf")
    for role, name in {
        "regular": "SerifCondensed",
        "italic": "SerifCondensed-Italic",
        "bold": "SerifCondensed-Bold",
        "symbols": "MathTeXGyre",
    }.items()
}
