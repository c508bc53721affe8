"""One HTML file that plays a page, a whole run or a whole deck without a server.

It holds the handout, which is what shows in print and without scripts, and for each example the
ordinary page of its first step. `static/portable/file.js` puts any step's figures into that page.
"""
