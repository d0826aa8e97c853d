import { NEAREST } from '../camera.ts';

/** `toPixel` and `towardEye` of ../camera.ts. Screen coordinates are pixels from the middle, upwards. */
export const CAMERA_SHADER = /* glsl */ `
  precision highp float;
  precision highp int;
  uniform vec3 right, up, toward;
  uniform vec2 target, halfSize;
  uniform float scale, perspective;

  const vec4 NOWHERE = vec4(2.0, 2.0, 2.0, 1.0);

  float remoteness(vec3 at) { return 1.0 - perspective * dot(at, toward); }
  vec2 across(vec3 at) { return vec2(dot(at, right), dot(at, up)); }
  vec2 toScreen(vec3 at) { return scale * (across(at) / max(${NEAREST}, remoteness(at)) - target); }
  vec3 towardEye(vec3 at) { return toward - perspective * at; }
`;
