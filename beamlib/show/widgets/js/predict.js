// A prediction. No reason is on the page until a guess is made; after it, any option can be asked about.
import { verdictLine } from "./answer.js";
import { button, element, uniqueId, widget } from "./base.js";

export default widget("bl-predict bl-card", (question, { fill }) => {
  const verdict = verdictLine(fill);
  const posed = fill(element("div", { id: uniqueId() }), question.html);
  const tags = question.options.map(() => element("span", { class: "bl-tag" }));
  const buttons = question.options.map((option, i) =>
    button([fill(element("span"), option.html), tags[i]], () => choose(i), { "aria-label": option.spoken }),
  );
  let guess = null;

  function tag(i, tone, words) {
    buttons[i].dataset.tone = tone;
    buttons[i].setAttribute("aria-label", `${question.options[i].spoken}: ${words.slice(2)}`);
    tags[i].textContent = words;
  }

  function choose(i) {
    const { options, answer, why } = question;
    guess ??= i;
    tag(answer, "right", guess === answer ? "✓ your guess" : "✓ the answer");
    buttons.forEach((each, place) => each.setAttribute("aria-pressed", place === i));
    if (i === answer) {
      const opening = guess === answer ? "Right." : "That is the answer.";
      verdict.show({ status: "correct", html: `<p><b>${opening}</b></p>${why}` });
      return;
    }
    tag(i, "wrong", guess === i ? "✗ your guess" : "✗ not this");
    const reason = `<p><b>The answer:</b> ${options[answer].html}</p>${why}`;
    verdict.show({ status: "wrong", html: `<p><b>Not this one.</b></p>${options[i].tempts}${reason}` });
  }

  const group = element("div", { class: "bl-options", role: "group", "aria-labelledby": posed.id }, buttons);
  return { nodes: [posed, group, verdict.node] };
});
