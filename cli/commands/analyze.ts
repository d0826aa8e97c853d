import type { Command } from 'commander';
import type { Io } from '../io.ts';

export const registerAnalyze: (program: Command, io: Io) => void = () => {};
