// Runs in the page under `npm run watch`, and reloads it after each build.
let loaded;

async function check() {
  const response = await fetch("built.txt").catch(() => undefined);
  const built = response?.ok && (await response.text());
  if (built && built !== (loaded ??= built)) location.reload();
  else setTimeout(check, 500);
}

check();
