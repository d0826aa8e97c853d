/** Safari drops the choice if the input has been collected by then. */
let picker: HTMLInputElement | undefined;

/** Any extension is offered, since the text decides the format. */
export function pickFiles(take: (files: File[]) => void): void {
  picker = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  picker.onchange = () => take(Array.from(picker?.files ?? []));
  picker.click();
}
