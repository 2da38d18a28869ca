export const SAMPLE_NAME = 'Sample: a new railway line';

/** A model-written article about an invented town, with its reference. Lines are paragraphs. */
export const SAMPLE_SOURCE = `El Gobierno aprueba una nueva línea de tren para el norte del país

El Gobierno aprobó el martes la construcción de una nueva línea de tren entre la capital y el puerto de Valdemar. El proyecto costará 450 millones de euros y creará más de 2.000 puestos de trabajo. Según la ministra de Transportes, las obras comenzarán el 3 de marzo.

La región contaba con un servicio diario hasta 1998, pero la empresa lo cerró por falta de viajeros. Desde entonces, muchos jóvenes han abandonado los pueblos pequeños. "Es una noticia muy importante para nosotros", dijo el alcalde en una rueda de prensa.

Sin embargo, los grupos ecologistas no están de acuerdo con el plan. Temen que la línea destruya un bosque antiguo y piden un estudio independiente. El Parlamento tomará la decisión final la próxima semana.
`;

export const SAMPLE_REFERENCE = `The Government approves a new railway line for the north of the country

On Tuesday the Government approved the construction of a new railway line between the capital and the port of Valdemar. The project will cost 450 million euros and create more than 2,000 jobs. According to the Minister of Transport, work will begin on March 3.

The region had a daily service until 1998, but the company closed it for lack of passengers. Since then, many young people have left the small towns. "It is very important news for us," the mayor said at a press conference.

However, environmental groups do not agree with the plan. They fear that the line will destroy an ancient forest and are asking for an independent study. Parliament will make the final decision next week.
`;
