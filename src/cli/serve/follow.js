// Reloads the page when the project changes. A hidden page leaves the connections to the others.
async function follow(address, version) {
  for (;;) {
    const reply = document.hidden ? null : await fetch(`${address}?${version}`).catch(() => null);
    if (!reply?.ok) {
      await new Promise((resume) => setTimeout(resume, 200));
    } else if ((await reply.text()) !== version) {
      return location.reload();
    }
  }
}
