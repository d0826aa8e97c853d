export function GalleryActions() {
  return null;
}
