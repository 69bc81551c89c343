import { html, render } from "lit";

/** Asks before a step that cannot be taken back. The question names its object, since a list moves under the pointer. */
export function confirmed(question: string, consequence: string, yes: string, no: string): Promise<boolean> {
  const dialog = document.body.appendChild(document.createElement("dialog"));
  dialog.setAttribute("aria-labelledby", "question");
  render(
    html`<form method="dialog">
      <h2 id="question">${question}</h2>
      <p>${consequence}</p>
      <div class="actions"><button autofocus>${no}</button><button class="primary" value="yes">${yes}</button></div>
    </form>`,
    dialog,
  );
  dialog.showModal();
  return new Promise((answer) =>
    dialog.addEventListener("close", () => {
      dialog.remove();
      answer(dialog.returnValue === "yes");
    }),
  );
}
