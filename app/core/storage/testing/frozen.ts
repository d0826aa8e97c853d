/*
 * What version 1 stored and shared. Every later version must open these: add samples, and never change one.
 */
const TEXT = '# Größe ≤ 3\n1; 0; 0,5\n0; 2; 0\n0; 0; 3\n0; 0; 0\n';

const SETUP = {
  tolerance: 0.000001,
  order: 'lex-min',
  reading: {
    format: 'table',
    fileName: 'tent.csv',
    rowsAre: 'points',
    decimal: 'comma',
    firstColumn: 'numbers',
  },
  view: {
    lens: { kind: 'slice', keep: [0, 2], at: ['0', '1/2', '0'] },
    frame: {
      axes: [
        { origin: '1/2', unit: '2' },
        { origin: '3/2', unit: '2' },
      ],
      extent: [0.25, 0.75, 0],
      radius: 0.8,
    },
    camera: { azimuth: 30, elevation: -15, zoom: 1.25, target: [0.125, 0, 0] },
    axes: false,
    equalScales: true,
    labels: true,
    objective: false,
    redundancy: false,
    interior: true,
    graph: 'vertices',
    weak: true,
  },
};

export const STORED = {
  record: {
    version: 1,
    id: 'k3x9q1m7c2v8b5n4',
    name: 'Zelt für Übung 3',
    modified: 1797638400000,
    stamp: '1w2e3r4t5y6u7i8o',
    preview: '1; 0; 0,5;  0; 2; 0;  0; 0; 3;  0; 0; 0',
    ...SETUP,
  },
  text: TEXT,
};

/** What a tab leaves in localStorage when it closes before it has saved. */
export const RESCUED = {
  key: 'facetry.unsaved.9z8y7x6w5v4u',
  value: '{"version":1,"id":"r5t6y7u8","stamps":[],"name":"Last words","text":"0 <= x <= 7\\n"}',
};

/** The same document as `STORED`, with the Volume panel open. */
export const LINK =
  '#link=1.XVFLjtQwEL1KVGwzwUmrBQorxIIdG3b0zMJJKsG0P03FTjfTmgNwByQ2nIEVu74JJ-G5MxqhiSzbeeV671XVmbx2TC19YhuL8fJHisuPLvmp2FBJkU8RsRfFe7n8vvzk4u_3X8Xm1tdvCoVVbm89zgbX6wULwfUCJBMEy6J9DwVVqfzVJQUZWEBr-XTjTH4mrAfjJ2rPNAZxOotG3VlGbDSWP6weI_tY9fOSM8JxfisZPATj4wxo4N44bQH1wTl9TZU5vgs2OQ_UJ9exzPRQ0mL4mMUs-zmfe-MHvJitgdOS9swHaneqbO5KymZ2pADXLxvsiu7AMMrV0pn0iUGxO6MqM6GY9vFZ8iZX0UDuv9jmWQz8aDHKynJVsy1V9QobYEFHEphV9RpyPdREX_XujUvxM7UbhVzLi44mgPqm3pZ0H4Kjts5E6J9MvPLWmRisIFrtjtrOjPSvSduPvbYZi5IAWd2xffoL3Rfuo1lQ6WOK8JD8gIl-e4LQfhYTMNE1aRJ9gD9aWCL6mUdzZL1fw7Bw0J7zlJY8GKaHfw.d4da81ba';

/** What both mean. */
export const MEANING = {
  name: 'Zelt für Übung 3',
  text: TEXT,
  settings: { arithmetic: { kind: 'float', tolerance: 1e-6 }, order: 'lex-min', parseOptions: SETUP.reading },
  view: SETUP.view,
};

/** A student's two pivots, seen at the first, with a row selected and choices made in Faces and Build. */
export const STEP_LINK =
  '#link=1.RZDNTsQwDIRfxcqVHPoDCK3YfQ0O2z2krelGmzpVk4hWVd4dO4C4ecbON6McisyM6qQ-EB_QKq0ibpG1wwg9nKF-A0twfdXQVreOZrNBu8ETvOwdbfB-hueOml2GuumorH5kz3sNO1zOUHXE4MUQOiaHiEtgHaKJnHyoPlk3yhC9Lwdplh77guyqSmAlqVZZq08zYJDj0ZppNbNUNTHaAWW7mKkgAzocovUk4mFJQJaWFBm8-i91anLWv034wrjJrzbehRbsvDjc5DA5LH3TiCQvndl9ks8ZbYGbdWd3uHtbOl0P5Szxk5pN79LM6XXWf27z71b5prnPyDHSJH8D.942121ff';
