"""The MathJax that web pages load. This build holds every extension and its fonts, so one file is a copy."""

MATHJAX = "tex-svg-full.js"
MATHJAX_ONLINE = f"https://cdn.jsdelivr.net/npm/mathjax@3.2.2/es5/{MATHJAX}"
