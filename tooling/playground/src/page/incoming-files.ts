import { PASTED } from '../wording.js';
import { byId, onClick } from './dom.js';

function isEditable(target: EventTarget | null): boolean {
  return target instanceof Element && target.closest('input, textarea, [contenteditable]') !== null;
}

/** Takes the files that are dropped on an element, unless one inside it takes them. */
export function takeDrops(zone: HTMLElement, take: (files: FileList) => void): void {
  zone.dataset.drops = '';
  const isOurs = ({ target, dataTransfer }: DragEvent): boolean =>
    dataTransfer?.types.includes('Files') === true &&
    (target instanceof Element ? target.closest('[data-drops]') : document.documentElement) ===
      zone;
  const highlight = (on: boolean): boolean => zone.classList.toggle('dropping', on);
  addEventListener('dragover', (event) => highlight(isOurs(event)) && event.preventDefault());
  addEventListener('dragleave', () => highlight(false));
  addEventListener(
    'drop',
    (event) => {
      highlight(false);
      if (!isOurs(event)) return;
      event.preventDefault();
      // Before the editor sees it, which would take the file for a script.
      event.stopPropagation();
      take(event.dataTransfer!.files);
    },
    { capture: true },
  );
}

/** Takes data that is picked, pasted into the box, or dropped or pasted anywhere on the page. */
export function listenForFiles(
  open: (name: string, blob: Blob) => void,
  refuse: (cause: string) => void,
): void {
  const picker = byId('file', HTMLInputElement);
  const dialog = byId('paste-dialog', HTMLDialogElement);
  const box = byId('paste-text', HTMLTextAreaElement);

  function take(files: FileList): void {
    if (files.length > 1) refuse(`There are ${files.length} files. Open one at a time.`);
    else if (files[0]) open(files[0].name, files[0]);
  }

  onClick('pick', () => picker.click());
  picker.addEventListener('change', () => {
    if (picker.files) take(picker.files);
    // Or picking the same file again, once mended, would do nothing.
    picker.value = '';
  });

  onClick('paste', () => dialog.showModal());
  onClick('paste-close', () => dialog.close());
  onClick('paste-use', () => {
    dialog.close();
    open(PASTED, new Blob([box.value]));
  });
  addEventListener('paste', ({ target, clipboardData }) => {
    if (!clipboardData || dialog.open || isEditable(target)) return;
    const text = clipboardData.getData('text/plain');
    // Cells copied from a spreadsheet come with a picture of themselves, so text goes first.
    if (text) open(PASTED, new Blob([text]));
    else take(clipboardData.files);
  });

  takeDrops(document.documentElement, (files) => {
    dialog.close();
    take(files);
  });
}
