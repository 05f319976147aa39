type Point = Record<'x' | 'y' | 'z', number>;
export type Camera = Record<'eye' | 'center' | 'up', Point>;

const DIGITS = 4;
const STEEPEST = 1.5;

export const STARTING_CAMERA: readonly number[] = [1.05, -1.7, 0.68, 0, 0, -0.17, 0, 0, 1];

export function cameraFrom(numbers: readonly number[]): Camera {
  const point = (at: number): Point => ({ x: numbers[at], y: numbers[at + 1], z: numbers[at + 2] });
  return { eye: point(0), center: point(3), up: point(6) };
}

export function cameraNumbers({ eye, center, up }: Camera): number[] {
  return [eye, center, up].flatMap(({ x, y, z }) => [x, y, z]).map((value) => Number(value.toFixed(DIGITS)) + 0);
}

/** Turns the eye about the centre, by angles in radians, and multiplies its distance by `zoom`. */
export function orbit(numbers: readonly number[], turn: number, tilt: number, zoom: number): number[] {
  const { eye, center, up } = cameraFrom(numbers);
  const [x, y, z] = [eye.x - center.x, eye.y - center.y, eye.z - center.z];
  const distance = Math.hypot(x, y, z) * zoom;
  const azimuth = Math.atan2(y, x) + turn;
  const elevation = Math.max(-STEEPEST, Math.min(STEEPEST, Math.atan2(z, Math.hypot(x, y)) + tilt));
  const level = distance * Math.cos(elevation);
  const moved = {
    x: center.x + level * Math.cos(azimuth),
    y: center.y + level * Math.sin(azimuth),
    z: center.z + distance * Math.sin(elevation),
  };
  return cameraNumbers({ eye: moved, center, up });
}
