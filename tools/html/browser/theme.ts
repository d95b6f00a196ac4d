const KEY = "ada-html-theme";

/** Without a choice of the reader's, the style sheet follows the system. */
export function restoreTheme(): void {
  const theme = withStorage((storage) => storage.getItem(KEY));
  if (theme) document.documentElement.dataset.theme = theme;
}

export function switchTheme(): void {
  const { dataset } = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const theme = (dataset.theme ?? system) === "dark" ? "light" : "dark";
  if (theme === system) delete dataset.theme;
  else dataset.theme = theme;
  withStorage((storage) => (theme === system ? storage.removeItem(KEY) : storage.setItem(KEY, theme)));
}

/** Some browsers deny storage to pages in a folder. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}
