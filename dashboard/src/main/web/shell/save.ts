/** Hands a file to the browser's downloads. */
export function save(content: Blob, name: string, extension: string): void {
  saveAs(content, `${fileName(name)}.${extension}`);
}

export function saveAs(content: Blob, name: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

function fileName(name: string): string {
  const words = name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["spillover"];
  return words.join("-").slice(0, 100);
}
