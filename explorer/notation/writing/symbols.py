"""The characters beyond ASCII that prose may use, with their TeX. Every format can set them all."""

_GREEK = """α alpha β beta γ gamma δ delta ε varepsilon ζ zeta η eta θ theta ι iota κ kappa
    λ lambda μ mu ν nu ξ xi π pi ρ rho σ sigma τ tau υ upsilon φ varphi χ chi ψ psi ω omega
    Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Φ Phi Ψ Psi Ω Omega"""
_SIGNS = r"""∅ varnothing ∞ infty ℓ ell … ldots ⋯ cdots · cdot × times ± pm ∘ circ ⊗ otimes ⊕ oplus
    ≡ equiv ≢ not\equiv ≠ neq ≤ leq ≥ geq ≅ cong ≈ approx ∣ mid ∤ nmid ⊢ vdash
    ⊴ trianglelefteq ⊵ trianglerighteq ⊲ vartriangleleft ⊳ vartriangleright
    ∈ in ∉ notin ⊂ subset ⊆ subseteq ∪ cup ∩ cap ∑ sum ∏ prod ℤ mathbb{Z} ⋆ star
    → to ← leftarrow ↦ mapsto ↔ leftrightarrow ⇒ Rightarrow ⇔ Leftrightarrow ↑ uparrow ↓ downarrow
    ⟨ langle ⟩ rangle ⌊ lfloor ⌋ rfloor"""
_PAIRS = f"{_GREEK} {_SIGNS}".split()

SYMBOLS = dict(zip(_PAIRS[::2], _PAIRS[1::2], strict=True))
"""Mathematics, in a formula or in text, with the names of its TeX commands."""

PUNCTUATION = {"‘": "`", "’": "'", "“": "``", "”": "''", "–": "--", "—": "---", "†": r"\dag{}"}
"""For text alone."""

ACCENTS = {"tilde": "\N{COMBINING TILDE}", "bar": "\N{COMBINING MACRON}"}
"""The commands that a formula may have, with the characters that follow the letter."""
