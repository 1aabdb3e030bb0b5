// Measures the page as it stands. Each function returns faults in words, so an empty list is a pass.

export const SIZES = [
  { width: 390, height: 844 },
  { width: 844, height: 390 },
  { width: 820, height: 1180 },
  { width: 1180, height: 820 },
  { width: 1440, height: 900 },
  // A window of 1280 by 800 at 200% zoom.
  { width: 640, height: 400 },
];

/** Two frames: one for the observers of size to be told, one for what they change. */
export const settled = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

/** Sideways scrolling, words or controls that are cut off, and targets under 44 px on a touch screen. */
export const layoutFaults = (page) =>
  page.evaluate(() => {
    const CONTROLS = 'a[href], button, input, select, textarea, summary, [role=slider], [role=separator]';
    const faults = new Set();
    const report = (fault, element) => {
      const words = element.ariaLabel ?? element.textContent.trim().slice(0, 30);
      faults.add(`${fault}: ${element.localName}.${element.classList[0] ?? ''} “${words}”`);
    };
    const hasWords = ({ childNodes }) =>
      [...childNodes].some((node) => node.nodeType === 3 && node.data.trim());
    const isTouch = matchMedia('(any-pointer: coarse)').matches;

    function checkTarget(element, style) {
      // A link in a sentence is as high as its line.
      if (style.display === 'inline' || element.closest('.cm-content, .typeset')) return;
      const { width, height } = (element.closest('label') ?? element).getBoundingClientRect();
      const margin = -2 * (parseFloat(getComputedStyle(element, '::after').top) || 0);
      if (Math.min(width, height) + Math.max(0, margin) < 43.5) report('small target', element);
    }

    /** `room` is where the element can be seen, or be scrolled to. */
    function visit(element, room) {
      const style = getComputedStyle(element);
      if (style.display === 'none' || style.visibility === 'hidden' || style.clipPath !== 'none') return;
      if (element.localName === 'svg' || (style.display !== 'contents' && !element.checkVisibility())) return;
      const box = element.getBoundingClientRect();
      if (style.position === 'fixed') room = windowRoom;
      const isControl = element.matches(CONTROLS);
      if (isControl && isTouch) checkTarget(element, style);
      if ((isControl || hasWords(element)) && box.width) {
        const beyond = [
          room.left - box.left,
          box.right - room.right,
          room.top - box.top,
          box.bottom - room.bottom,
        ];
        if (Math.max(...beyond) > 2) report('cut off', element);
      }
      if (style.textOverflow === 'ellipsis' || style.webkitLineClamp !== 'none') return;

      const scrolls = /auto|scroll/.test(style.overflowY);
      const isWider = element.scrollWidth > element.clientWidth + 1;
      // A strip of tabs, a table or a zoomed chart says that it is meant to scroll by itself.
      const isMeant = element.matches('.sideways, pre, table, textarea');
      if (isWider && scrolls && !isMeant) report('scrolls sideways', element);
      if (isWider && element.matches('.button, .menu-item, nav a')) report('spills', element);

      const inner = { ...room };
      if (scrolls) {
        if (element.clientHeight < Math.min(40, element.scrollHeight - 2)) report('squeezed', element);
        if (box.bottom > room.bottom + 2) report('cut off', element);
        Object.assign(
          inner,
          { top: -Infinity, bottom: Infinity },
          isMeant && { left: -Infinity, right: Infinity },
        );
      } else {
        if (style.overflowX !== 'visible')
          Object.assign(inner, {
            left: Math.max(room.left, box.left),
            right: Math.min(room.right, box.right),
          });
        if (style.overflowY !== 'visible')
          Object.assign(inner, {
            top: Math.max(room.top, box.top),
            bottom: Math.min(room.bottom, box.bottom),
          });
      }
      for (const child of element.children) visit(child, inner);
    }

    const windowRoom = { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
    if (document.documentElement.scrollWidth > innerWidth) faults.add('the page scrolls sideways');
    for (const child of document.body.children) visit(child, windowRoom);
    return [...faults];
  });

/** Shrinks the visual viewport alone, as the keyboard of an iPad or iPhone does. 0 takes the keyboard away. */
export async function setKeyboard(page, height) {
  await page.evaluate((height) => {
    Object.defineProperty(visualViewport, 'height', { configurable: true, get: () => innerHeight - height });
    visualViewport.dispatchEvent(new Event('resize'));
  }, height);
  await settled(page);
}

/** Puts the caret in the last field of the screen or dialog, raises the keyboard, and looks for the field. */
export async function typingFaults(page) {
  const hasField = await page.evaluate(() => {
    const FIELDS = 'input:is([type=text], [type=search], :not([type])), textarea, .cm-content';
    const scope = document.querySelector('dialog[open]') ?? document.querySelector('main');
    const field = [...(scope?.querySelectorAll(FIELDS) ?? [])].findLast((one) =>
      one.checkVisibility({ visibilityProperty: true }),
    );
    field?.focus();
    return Boolean(field);
  });
  if (!hasField) return [];
  const { width, height } = page.viewportSize();
  await setKeyboard(page, width > height ? 200 : 300);
  await settled(page);
  const faults = await page.evaluate(() => {
    const field = document.activeElement;
    const { left, width, top, bottom } = field.getBoundingClientRect();
    let seen = 0;
    for (let y = Math.max(0, top) + 1; y < Math.min(bottom, visualViewport.height); y += 4)
      if (field.contains(document.elementFromPoint(left + width / 2, y))) seen += 4;
    const frame = field.closest('dialog, main')?.getBoundingClientRect();
    return [
      seen < 32 && `the keyboard hides ${field.outerHTML.slice(0, 80)}`,
      !(frame?.bottom <= visualViewport.height + 1) && 'the screen ends under the keyboard',
    ].filter(Boolean);
  });
  await setKeyboard(page, 0);
  await page.evaluate(() => document.activeElement.blur());
  return faults;
}

/** Opens one menu of each kind in turn, and measures the page with it open. */
export async function menuFaults(page) {
  const count = await page.evaluate(() => {
    const scope = document.querySelector('dialog[open]') ?? document.querySelector('main');
    const openers = [...(scope?.querySelectorAll('[popovertarget]') ?? [])].filter((one) =>
      one.checkVisibility({ visibilityProperty: true }),
    );
    window.openers = [
      ...new Map(openers.map((one) => [one.parentElement.className + one.innerHTML, one])).values(),
    ];
    return window.openers.length;
  });
  const faults = [];
  for (let at = 0; at < count; at++) {
    await page.evaluate((at) => {
      window.openers[at].scrollIntoView({ block: 'nearest' });
      window.openers[at].click();
    }, at);
    await settled(page);
    faults.push(...(await layoutFaults(page)));
    await page.evaluate((at) => window.openers[at].popoverTargetElement.hidePopover(), at);
  }
  return faults;
}

/** Focuses one control of each kind as a keyboard would, and looks for a ring around it. */
export async function focusFaults(page) {
  await page.keyboard.press('Shift');
  return page.evaluate(() => {
    const scope = document.querySelector('dialog[open]') ?? document.body;
    const controls = [...scope.querySelectorAll('*')].filter(
      (one) => one.tabIndex >= 0 && !one.disabled && one.checkVisibility({ visibilityProperty: true }),
    );
    const kinds = new Map(
      controls.map((one) => [[one.localName, one.className, one.parentElement.className].join(), one]),
    );
    return [...kinds.values()].flatMap((control) => {
      control.focus({ focusVisible: true });
      // In the editor, the caret shows the focus.
      if (document.activeElement !== control || control.isContentEditable) return [];
      const { outlineStyle, outlineWidth, opacity } = getComputedStyle(control);
      const hasRing = outlineStyle !== 'none' && parseFloat(outlineWidth) >= 2 && opacity !== '0';
      const { width, height } = control.getBoundingClientRect();
      return hasRing && Math.min(width, height) > 2
        ? []
        : `no visible focus: ${control.outerHTML.slice(0, 100)}`;
    });
  });
}
