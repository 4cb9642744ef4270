// A page of the book: its contents list, its pictures on a phone, and its printing.

const PAPER = 44; // ems between the margins
const SHORT_TABLE = 32; // rows that are kept on one sheet
const SHORT_CELL = 12; // letters that are kept on one line

const contents = document.querySelector(".contents details");
if (contents) contents.open = getComputedStyle(contents.parentElement).position === "fixed";

for (const picture of document.querySelectorAll(".output > .bl-picture")) {
  picture.addEventListener("click", () => {
    picture.classList.toggle("bl-enlarged");
    picture.scrollLeft = (picture.scrollWidth - picture.clientWidth) / 2;
  });
}

for (const cell of document.querySelectorAll(".table td")) {
  if (cell.textContent.length <= SHORT_CELL) cell.style.whiteSpace = "nowrap";
}

// Typesetting and the widgets move the text, so a link to a heading must find it again.
addEventListener("load", async () => {
  await window.MathJax.startup?.promise;
  const followed = performance.getEntriesByType("navigation")[0]?.type === "navigate";
  if (followed) document.querySelector(":target")?.scrollIntoView();
});

// Paper cannot scroll, so a table that is wider is printed smaller.
addEventListener("beforeprint", () => {
  for (const image of document.images) image.loading = "eager";
  const paper = PAPER * parseFloat(getComputedStyle(document.body).fontSize);
  for (const table of document.querySelectorAll(".table > table")) {
    table.style.width = "min-content";
    table.style.setProperty("--fit", Math.min(1, paper / table.offsetWidth));
    table.style.width = "";
    table.parentElement.classList.toggle("short", table.rows.length <= SHORT_TABLE);
  }
});
