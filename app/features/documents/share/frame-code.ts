import type { Embed } from './address.ts';

const HEIGHTS: Record<Embed, number> = { picture: 480, text: 520, all: 720 };

const attribute = (text: string) => text.replace(/["&'<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** The HTML that shows `address` inside another page. */
export function frameCode(address: string, name: string, embed: Embed): string {
  return (
    `<iframe src="${attribute(address)}" title="${attribute(name)}" width="100%" height="${HEIGHTS[embed]}" ` +
    'loading="lazy" allow="clipboard-write" style="border: 1px solid #8884; border-radius: 8px"></iframe>'
  );
}
