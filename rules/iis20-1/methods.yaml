methods:
  # Scheme
  equal_upper_storeys:
    en: The common height of the storeys above the first. Unequal ones are outside the album.
    ru: Общая высота этажей выше первого. Здание с разными высотами этих этажей альбомом не охвачено.
  column_rows:
    en: The edge row and the middle row of columns.
    ru: Крайний и средний ряды колонн.
  beam_spans:
    en: The edge span and the middle span.
    ru: Крайний и средний пролёты.
  beam_levels:
    en: The three levels for which a sheet names beams — the floor over storey 1, the upper floors and the roof.
    ru: Три уровня, для которых на листе даны ригели, — перекрытие над первым этажом, вышележащие перекрытия и покрытие.

  # Marks
  is_well_formed:
    en: Reads a mark by section 14 as a type size, a capacity number, a column's last index, a letter for small changes and /А. Only a slab may be keyed (С).
    ru: Разбирает марку по п. 14 на типоразмер, номер несущей способности, последний индекс колонны, букву малых изменений и «/А». Буква «С» (шпонки) допустима только у плит.
  has_denominator:
    en: Whether the mark ends in /А.
    ru: Оканчивается ли марка на «/А».
  catalogue_mark:
    en: The mark without the letter for small changes and without /А, neither of which changes the member's capacity.
    ru: Марка без буквы малых изменений и без «/А» — на несущую способность они не влияют.
  type_size:
    en: The first part of a mark, such as Б1 of Б1-7.
    ru: Первая часть марки, например Б1 в Б1-7.
  variant_of:
    en: The last index of a column's mark, or 0 if it has none.
    ru: Последний индекс марки колонны или 0, если его нет.
  comparable_mark:
    en: The mark as the catalogue has it. A higher capacity number of the same member is undecided, since the number is a serial and the album gives no capacities.
    ru: Марка в том виде, как она дана в каталоге. Более высокий номер того же элемента оценить нельзя — номер порядковый, а несущая способность в альбоме не приведена.
  comparable_beam:
    en: The beam's mark as the catalogue has it. A higher number is undecided only if the beam has the same purpose (edge span, middle span or torsion); any other is wrong.
    ru: Марка ригеля в том виде, как она дана в каталоге. Более высокий номер оценить нельзя, если назначение ригеля то же (крайний пролёт, средний, кручение); ригель другого назначения не подходит.
  columns_of:
    en: The different column marks that the design lists for a frame.
    ru: Все различные марки колонн, указанные в проекте для рамы.
  beams_of:
    en: The different beam marks that the design lists for the spans that the frame has.
    ru: Все различные марки ригелей, указанные в проекте для имеющихся пролётов рамы.

  # Steel
  accepted_grades:
    en: The grade of table 8 for this service, and then those that the table allows in colder or dynamic service.
    ru: Марка по табл. 8 для данных условий, а за ней марки, допускаемые таблицей при более низкой температуре или динамических нагрузках.
  comparable_grade:
    en: The stated grade, if table 8 ranks it as better or worse than the one needed. Any other grade is undecided.
    ru: Указанная марка, если по табл. 8 видно, лучше она или хуже требуемой. Любую другую марку оценить нельзя.

  # Seismic analysis
  transverse_frame:
    en: Our plane frame, with fixed bases, rigid joint zones and no axial strain. The outer face of an edge column lies on the grid line. A frame of over 400 joints, or with a bar shorter than its rigid zones, is not modelled.
    ru: Наша плоская рама с защемлёнными колоннами и жёсткими участками в узлах, без продольных деформаций. Наружная грань крайней колонны лежит на оси. Раму более чем с 400 узлами или со стержнем короче его жёстких участков мы не рассчитываем.
  shortened_storey:
    en: The length of the columns of storey 1 in our model along the building.
    ru: Длина колонн первого этажа в нашей модели вдоль здания.
  frame_vibration:
    en: Solves the frame by slope deflection for a unit force on each floor. With the storey weights at the floors, these sways give the periods and the factors η.
    ru: Рама решается методом перемещений на единичные силы в уровне каждого яруса. По этим перемещениям и ярусным весам находят периоды и коэффициенты η.
  storey_vibration:
    en: Periods and factors η of a building with rigid beams, which has one spring and one weight a storey.
    ru: Периоды и коэффициенты η здания с абсолютно жёсткими ригелями — по одной жёсткости и одному весу на этаж.
  modal_response:
    en: S = Q·Kc·β·η in each mode. Shears, sways and βη are combined floor by floor, as the root of the greatest square plus half the other squares.
    ru: S = Q·Kc·β·η по каждой форме. Поперечные силы, перемещения и βη объединяют для каждого яруса как корень из суммы наибольшего квадрата и половины остальных.
  base_forces:
    en: Applies each mode's forces to the frame statically, and combines the reactions of the worst edge and middle columns in the same way.
    ru: Силы каждой формы прикладывают к раме статически, а реакции наиболее нагруженных крайней и средней колонн объединяют тем же способом.
  top_sway:
    en: The sum over the storeys of each storey's shear divided by its stiffness.
    ru: Сумма по этажам поперечной силы этажа, делённой на его жёсткость.

  # Footings
  combination_groups:
    en: The two groups of combinations — basic with additional, and seismic.
    ru: Две группы сочетаний — основное с дополнительным и особое.
  tabulated_forces:
    en: Both rows of table 13 for a footing, in each combination, as magnitudes. Where the frame has a sheet, a figure that our copy lacks is lost, not out of scope.
    ru: Обе строки табл. 13 для фундамента в каждом сочетании, по абсолютной величине. Если лист для рамы есть, отсутствующее в копии число считается утраченным.
  scaled:
    en: Multiplies the named forces by a factor, in one group of combinations or in all.
    ru: Умножает названные усилия на коэффициент в одной группе сочетаний или во всех.
  at_end_wall:
    en: Adds N, My and Qy of the end wall (table 14), and My and Qy of the one-sided load (table 15). Wind and earthquake act either way, so the magnitudes add.
    ru: Добавляет N, My и Qy от торцевой стены (табл. 14) и My и Qy от одностороннего загружения (табл. 15). Ветер и сейсмика действуют в обе стороны, поэтому складываются абсолютные величины.
  survives:
    en: Whether our copy has every force of these rows.
    ru: Все ли усилия этих строк сохранились в имеющейся копии.
  largest_force:
    en: The greatest value of one force in a group of combinations. It is undecided if one of the values is lost.
    ru: Наибольшее значение одного усилия в группе сочетаний. Если одно из значений утрачено, результат не определён.
  largest_moment:
    en: The greatest value of one moment in a group of combinations. It is undecided if one of the values is lost.
    ru: Наибольшее значение одного момента в группе сочетаний. Если одно из значений утрачено, результат не определён.
  least_axial_force:
    en: The least N of table 13 in a group of combinations, with the action across or along the building.
    ru: Наименьшая N по табл. 13 в группе сочетаний при воздействии поперёк или вдоль здания.
