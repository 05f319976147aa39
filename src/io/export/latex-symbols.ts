// prettier-ignore
export const TEXT_SYMBOLS: ReadonlyMap<string, string> = new Map(Object.entries({
  '\\': '\\textbackslash{}', '{': '\\{', '}': '\\}', $: '\\$', '&': '\\&', '#': '\\#', '%': '\\%', _: '\\_',
  '^': '\\textasciicircum{}', '~': '\\textasciitilde{}', '–': '--', '—': '---', '‘': '`', '’': "'", '“': '``',
  '”': "''", '…': '\\ldots{}',
}));

/** What pdfLaTeX sets only in mathematics. */
// prettier-ignore
export const MATHS_SYMBOLS: ReadonlyMap<string, string> = new Map(Object.entries({
  α: '\\alpha', β: '\\beta', γ: '\\gamma', δ: '\\delta', ε: '\\varepsilon', ζ: '\\zeta', η: '\\eta', θ: '\\theta',
  ι: '\\iota', κ: '\\kappa', λ: '\\lambda', μ: '\\mu', µ: '\\mu', ν: '\\nu', ξ: '\\xi', π: '\\pi', ρ: '\\rho',
  σ: '\\sigma', τ: '\\tau', υ: '\\upsilon', φ: '\\varphi', ϕ: '\\phi', χ: '\\chi', ψ: '\\psi', ω: '\\omega',
  Γ: '\\Gamma', Δ: '\\Delta', Θ: '\\Theta', Λ: '\\Lambda', Ξ: '\\Xi', Π: '\\Pi', Σ: '\\Sigma', Φ: '\\Phi',
  Ψ: '\\Psi', Ω: '\\Omega', ℓ: '\\ell',
  '<': '<', '>': '>', '|': '|', '‖': '\\|', '−': '-', '×': '\\times', '·': '\\cdot', '±': '\\pm', '≤': '\\le',
  '≥': '\\ge', '≠': '\\ne', '≈': '\\approx', '∼': '\\sim', '∝': '\\propto', '∞': '\\infty', '∂': '\\partial',
  '∇': '\\nabla', '∫': '\\int', '∑': '\\sum', '√': '\\surd', '→': '\\to', '∈': '\\in', '⊆': '\\subseteq',
  '⊇': '\\supseteq', '⊂': '\\subset', '⊃': '\\supset', '⟨': '\\langle', '⟩': '\\rangle', '′': "{}'", '″': "{}''",
  '✓': '\\surd', '✗': '\\times',
}));
