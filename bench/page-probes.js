// These run inside the page, before its own scripts.
/* global addEventListener, document, MutationObserver, requestAnimationFrame, WebGL2RenderingContext */

/**
 * For each digit typed, `keystroke` resolves to the time until both the picture and the listed result
 * have changed, and the further time until that frame has been drawn and the next begins.
 */
export function timeKeystrokes() {
  const changeOf = (selector, what, isDone = () => true) =>
    new Promise((resolve) => {
      const element = document.querySelector(selector);
      const observer = new MutationObserver(() => {
        if (!isDone(element)) return;
        observer.disconnect();
        resolve();
      });
      observer.observe(element, { subtree: true, ...what });
    });
  const frame = () => new Promise(requestAnimationFrame);

  async function time(start) {
    await Promise.all([
      changeOf(
        '[data-testid=scene] [data-stale]',
        { attributeFilter: ['data-stale'] },
        ({ dataset }) => dataset.stale === 'false',
      ),
      changeOf('[role=tabpanel] [role=listbox]', { characterData: true, childList: true }),
    ]);
    const updated = performance.now();
    await frame();
    await frame();
    return { updated: updated - start, rendering: performance.now() - updated };
  }
  addEventListener(
    'keydown',
    ({ key, timeStamp }) => /^\d$/.test(key) && (globalThis.keystroke = time(timeStamp)),
    true,
  );
}

export function countGpuObjects() {
  globalThis.gpuObjects = 0;
  const { prototype } = WebGL2RenderingContext;
  for (const kind of ['Buffer', 'VertexArray', 'Texture', 'Program', 'Framebuffer']) {
    for (const [verb, change] of Object.entries({ create: 1, delete: -1 })) {
      const real = prototype[verb + kind];
      prototype[verb + kind] = function (...all) {
        globalThis.gpuObjects += change;
        return real.apply(this, all);
      };
    }
  }
}

/** `longTasks` lists the tasks of over 50 ms from a paste on, and says which is the paste itself. */
export function watchLongTasks() {
  let pasted = Infinity;
  globalThis.longTasks = [];
  addEventListener('paste', () => (pasted = performance.now()), true);
  new PerformanceObserver((list) => {
    for (const { startTime, duration } of list.getEntries()) {
      if (startTime + duration > pasted)
        globalThis.longTasks.push({ ms: duration, isPaste: startTime <= pasted });
    }
  }).observe({ type: 'longtask' });
}

/** Whether the headline names a conflict, and the picture shows it as a graph or, in few dimensions, as planes. */
export function showsConflict() {
  const textOf = (selector) => document.querySelector(selector)?.textContent ?? '';
  return (
    /contradict each other|can never hold/.test(textOf('section[aria-label=Polyhedron]')) &&
    (textOf('[data-testid=conflict]') !== '' || /is ruled out by/.test(textOf('[data-testid=caption]')))
  );
}
