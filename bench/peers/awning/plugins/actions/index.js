export const search = () => import('./search');
