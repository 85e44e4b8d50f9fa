export { Root } from 'awning/plugins/components';
export const CartLink = () => import('./cart-link');
export const Facets = () => import('./facets');
export const Footer = () => import('./footer');
export const Grid = () => import('./grid');
export const Logo = () => import('./logo');
export const Nav = () => import('./nav');
export const Pager = () => import('./pager');
export const Title = () => import('./title');
