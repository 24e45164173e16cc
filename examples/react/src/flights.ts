import type { SkyName } from 'limner/clouds';

export interface Flight {
  value: string;
  label: string;
  leaves: string;
  sky: SkyName;
}

export const flights: Flight[] = [
  { value: 'LIS', label: 'Lisbon', leaves: '19:40', sky: 'sunset' },
  { value: 'KEF', label: 'Reykjavík', leaves: '23:15', sky: 'night' },
  { value: 'BGO', label: 'Bergen', leaves: '15:05', sky: 'storm' },
  { value: 'NAP', label: 'Naples', leaves: '10:30', sky: 'day' },
  { value: 'KRK', label: 'Kraków', leaves: '12:20', sky: 'day' },
];
