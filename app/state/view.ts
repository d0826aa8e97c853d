/** How the picture shows the polyhedron. Plain JSON, so that a document or a link can keep it. */
export interface ViewSettings {
  readonly axes: boolean;
}

export const DEFAULT_VIEW: ViewSettings = { axes: true };
