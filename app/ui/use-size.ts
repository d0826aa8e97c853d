import { useLayoutEffect, useState, type RefObject } from 'react';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Sizes in a figure are in these units, so that text and lines grow with the page's type. */
export function pixelsPerUnit(): number {
  return parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
}

export function sizeOf(element: Element): Size {
  const unit = pixelsPerUnit();
  return { width: element.clientWidth / unit, height: element.clientHeight / unit };
}

export function useSize(element: RefObject<Element | null>): Size {
  const [size, setSize] = useState<Size>({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ target }]) => setSize(sizeOf(target)));
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, [element]);
  return size;
}
