// The Print button of a problem sheet.
document.addEventListener("click", ({ target }) => target.closest("[data-print]") && window.print());
