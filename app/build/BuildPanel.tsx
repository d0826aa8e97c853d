export default function BuildPanel() {
  return null;
}
