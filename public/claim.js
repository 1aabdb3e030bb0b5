// Part of the service worker. A tab that was loaded past it, by a hard reload, asks to be served by it again.
self.addEventListener('message', (event) => {
  if (event.data?.type === 'CLAIM') event.waitUntil(self.clients.claim());
});
