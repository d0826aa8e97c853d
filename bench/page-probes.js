// These run inside the page, before its own scripts.
/* global addEventListener, document, MutationObserver, requestAnimationFrame, WebGL2RenderingContext */

/**
 * For each digit typed, `keystroke` resolves to the time until both the picture's lines and the listed result
 * have changed, and the further time until that frame has been drawn and the next begins.
 */
export function timeKeystrokes() {
  const changeOf = (selector, what) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        observer.disconnect();
        resolve();
      });
      observer.observe(document.querySelector(selector), { subtree: true, ...what });
    });
  const frame = () => new Promise(requestAnimationFrame);

  async function time(start) {
    await Promise.all([
      changeOf('[data-testid=scene] [role=application]', { attributeFilter: ['d'] }),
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

/** The task in which a paste arrives, and the longest one after it. Chromium reports those of 50 ms or more. */
export function watchLongTasks() {
  const longest = (globalThis.longestTasks = { pasting: 0, after: 0 });
  let pasted = Infinity;
  addEventListener('paste', () => (pasted = performance.now()), true);
  new PerformanceObserver((list) => {
    for (const { startTime, duration } of list.getEntries()) {
      if (startTime > pasted) longest.after = Math.max(longest.after, duration);
      else if (startTime + duration > pasted) longest.pasting = duration;
    }
  }).observe({ type: 'longtask' });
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
