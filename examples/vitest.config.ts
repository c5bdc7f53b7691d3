// Keeps Vitest from taking the settings of the project above.
export default {};
