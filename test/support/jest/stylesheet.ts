export default 'styles.css';
