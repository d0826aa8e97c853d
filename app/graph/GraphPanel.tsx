export default function GraphPanel() {
  return null;
}
