// Stands in for `@wordpress/browserslist-config`, which Babel and Autoprefixer load by its path.
import { WORDPRESS_BROWSERS } from '../browsers';

export = WORDPRESS_BROWSERS;
