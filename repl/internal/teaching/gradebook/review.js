"use strict";
const main = document.querySelector("main"), header = JSON.parse(main.dataset.header);
const forms = [...document.forms];
const pointsOf = form => [...form.querySelectorAll("input[type=number]")];
const totalOf = form => pointsOf(form).reduce((sum, input) => sum + Math.round(input.value * 100), 0) / 100;
const openDoubts = form => form.settled.checked ? 0 : Number(form.dataset.doubts);

// The browser keeps what was entered, under the row as it was written: a new hand-in or a new decision starts afresh.
function remember(form) {
  const entered = {points: pointsOf(form).map(input => input.value), comment: form.comment.value, settled: form.settled.checked};
  try {
    localStorage.setItem(form.dataset.row, JSON.stringify(entered));
  } catch {
    window.onbeforeunload = event => event.preventDefault();
  }
}

function recall(form) {
  let entered;
  try {
    entered = JSON.parse(localStorage.getItem(form.dataset.row));
  } catch {
    return; // Some browsers store nothing for a file.
  }
  if (!entered) return;
  pointsOf(form).forEach((input, i) => { input.value = entered.points[i]; });
  form.comment.value = entered.comment;
  form.settled.checked = entered.settled;
}

function show(form) {
  form.querySelector("output").textContent = totalOf(form);
  form.classList.toggle("settled", form.settled.checked);
}

function showProgress() {
  const doubted = forms.filter(form => form.dataset.doubts > 0);
  const done = doubted.filter(form => form.settled.checked).length;
  document.querySelector("header output").textContent = `Settled: ${done} of ${doubted.length}`;
}

function rowOf(form) {
  const row = JSON.parse(form.dataset.row), reasons = [];
  const set = (column, value) => { row[header.indexOf(column)] = String(value); };
  pointsOf(form).forEach((input, i) => {
    set(`problem_${i + 1}`, Number(input.value));
    const reason = Number(input.value) === Number(input.dataset.marked) ? input.dataset.reason : "set by the teacher";
    if (reason) reasons.push(`Problem ${i + 1}: ${reason}`);
  });
  set("points", totalOf(form));
  set("review", openDoubts(form));
  set("reasons", reasons.join(". "));
  set("comment", form.comment.value.replace(/(^|;)([\s"]*)(?=[-=+@＝＋－＠])/g, "$1$2'"));
  set("settled", form.settled.checked ? "yes" : "");
  return row;
}

function save() {
  const amiss = forms.find(form => !form.checkValidity());
  if (amiss) {
    amiss.closest("details")?.setAttribute("open", "");
    amiss.classList.remove("settled");
    amiss.reportValidity();
    return;
  }
  const quoted = cell => /[",]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  const inOrder = [...forms].sort((a, b) => a.dataset.place - b.dataset.place);
  const lines = [header, ...inOrder.map(rowOf)].map(row => row.map(quoted).join(",") + "\r\n");
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob(["\ufeff", ...lines], {type: "text/csv"}));
  link.download = main.dataset.file;
  link.click();
  window.onbeforeunload = null;
}

for (const form of forms) {
  recall(form);
  show(form);
  form.onsubmit = event => event.preventDefault();
  form.oninput = () => {
    remember(form);
    show(form);
    showProgress();
  };
}
showProgress();
document.querySelector("header button").onclick = save;
