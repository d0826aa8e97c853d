import type { Command } from 'commander';
import type { Io } from '../io.ts';

export const registerTransform: (program: Command, io: Io) => void = () => {};
