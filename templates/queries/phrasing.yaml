# The words that shape a question for `ask`, as opposed to naming its subject. Each list holds regular expressions,
# separated by commas, for whole words in lower case with е for ё.

asks_figure: >-
  сколько, скольки, какой, какая, какое, какие, какую, какого, каком, каким, каких, каков\w*, чему рав\w+,
  what(?! (?:if|about)), whats, which(?! is), how (?:much|many|long|wide|deep|thick|high|big|large|heavy|far|tall|cold|hot)
asks_other: >-
  почему, зачем, откуда, отчего, где, куда, когда, как(?! (?:вам|думаете|считаете|оно|там)), чем отлич\w+, why, where, when (?:is|are|do|does|must|should), how(?! about)
asks_need: >-
  нуж(?:ен|на|но|ны), надо, обязател\w+, требуется, требуются, необходим\w*, need\w*, required, must, have to, has to, mandatory, necessary
asks_leave: >-
  можно, могу, можем, допус(?:тим\w*|кается|каются|кает), разреш\w+, про(?:й|хо)д\w+, годится, годятся, сойдет, пойдет, пойдут, подойд\w+, подход\w+, норм, нормально, ок,
  хват\w+, достаточно, прокат(?:ит|ят), катит, вписыва\w+, укладыва\w+, уложимся, влез\w+, соответству\w+, примени\w+, законно, верно, правильно, ли, потянет, выдержит,
  ok, okay, fine, allowed, allow, acceptable, permitted, permissible, pass\w*, enough, sufficient, can, may, compl\w+, works?, valid, good, alright, legal, covered
# After these, “yes” would mean a breach.
inverts: >-
  наруш\w+, ошибк\w+, замечани\w+, проблем\w+, много\w?, многовато, мало, маловато, слишком, перебор, нельзя, запрещ\w+, запрет\w*, брак\w*, превыш\w+, косяк, плохо, страшно, критично,
  не (?:про\w+|годится|пойдет|подойдет|подходит), too, problem, violat\w+, breach\w*, exceed\w*, wrong, forbidden, prohibited, reject\w*, fail\w*, issue, bad
# Turns of speech whose negation or comparison denies nothing. They are dropped.
idioms: >-
  или нет, или не(?:льзя| надо| нужно| пойдет| пройдет| проходит), да или нет, or not, yes or no, не (?:слишком )?(?:много|мало|многовато|маловато|перебор|жирно)(?: ли)?(?! \d),
  не слишком(?: ли)?(?: (?:длинн|коротк|тяжел|тонк|узк|высок|велик|мал|больш)\w*)?, не (?:будет ли )?наруш\w+(?: ли)?, не превыш\w+ ли, не подскаж\w+, не знаю, не уверен\w*, не пойму, не помню, not sure,
  too (?:much|many|long|short|heavy|thin|narrow|high|low|big|small|little|shallow|cold|hot|tall|wide|deep), no\.(?= ?\d), no(?= \d), №, number(?= \d), номер\w*(?= \d), don not know,
  на \d+ ?человек, у нас, по серии, по нормам, по альбому
negations: >-
  не, нет, нету, без, отсутству\w+, ни, not, no, without, none, never, cannot, lacks?, lacking, missing, omitted, omit, убрали, забыли, отказались
# They make a figure a bound, or set one thing against another. Unless an input's name has the word, nothing is answered.
hedges: >-
  больше, меньше, более, менее, свыше, выше, ниже, сверх, длиннее, короче, тяжелее, легче, тоньше, толще, шире, кроме, вместо, плюс, против, или, либо, раза?, вдвое, втрое, половин\w+, полтора, полторы,
  more, less, fewer, above, below, beyond, longer, shorter, heavier, lighter, thinner, thicker, wider, except, instead, plus, versus, vs, twice, double, half, times, or, than, unless
# Talk around the case. These, and the thesaurus's weak words, need no place in it.
chatter: >-
  привет, здравствуйте, добрый, день, коллеги, спасибо, плиз, пож, пжл, слушай\w*, скажи, подскажи, кстати, вроде, ну, ка, таки, ж, норм\w*, вопрос\w*, итоге, факту, факт, фактически, реально, всего, только, целых, аж, ровно, около, примерно, порядка,
  опять, снова, теперь, сейчас, потом, тогда, вообще, вполне, точно, сразу, пока, почти, эксперт\w*, заказчик\w*, подрядчик\w*, проектировщик\w*, проектант\w*, конструктор\w*, прораб\w*, технолог\w*, архитектор\w*, гип\w?, монтажник\w*, строител[иья]\w*, застройщик\w*, коллег\w+,
  проект\w*, чертеж\w*, кж, кмд, раздел\w?, записк\w+, документаци\w+, объект\w*, площадк\w+, стройк\w+, цех\w*, склад\w?, складе, корпус\w*, здани\w+, промздани\w+, ангар\w*, сери\w+, альбом\w*, выпуск\w*, пункт\w*, рекомендаци\w+, типов\w+, услови\w+, вариант\w*, случа\w+, штук\w?, шт, штуки,
  ошибк\w+, замечани\w+, проблем\w+, много, многовато, мало, маловато, слишком, перебор, брак\w*, превыш\w+, косяк, плохо, страшно, критично, наруш\w+, нуж(?:ен|на|но|ны), надо, предел\w*, допуск\w*, максимум, минимум, максимал\w+, минимал\w+,
  да[ею]т, дали, дать, минус, minus, примем, принять, принимать, вечн\w+, стоит, стоят, висит, весит, вес\w?, весом, идет, идут, вышл\w+, вышел, выходит, принят\w*, заложен\w*, указан\w*, задан\w*, получил\w+, намерил\w*, замерил\w*, составля\w+, равн\w+, равен, имеем, хочу, хочет, хотят, хотим, ставим, делаем, строим, берем, нем, ним, нее, него, под, над, между, после, перед, каждый, кажд\w+, один, одна, одно, одном, одной, одну,
  производственн\w+, промышленн\w+, industrial, идти, район\w*, школ\w+, больниц\w+, детсад\w*, поликлиник\w+, магазин\w*, завод[аеу]?, мест[еоа], метод\w*, способ\w?, способом, постоянно, обычн\w+, сам\w?, наш\w*, нов(?:ый|ом|ого|ое), каркас\w*, конструкци\w+, расчет\w?, расчетом, отклонени\w+, отклонил\w+, school, hospital, frame, structure, method, off, deviation,
  hi, hello, thanks, guys, client, contractor, engineer, architect, reviewer, designer, owner, drawings?, project, site, shop, workshop, warehouse, plant, factory, building, series, album, code, clause, rules?, limits?, spec, only, just, about, around, roughly, exactly, actually, currently, now,
  wants?, shows?, gives?, puts?, uses?, plans?, says?, comes?, came, went, made, took, make, makes, weighs?, weighing, measured, specified, fit, fits, problem, issue, violat\w+, breach\w*, exceed\w*, fail\w*, reject\w*, tolerance, under, over, between, after, before, one, ll, lot, wanna, gonna, im, heavy, right, tall, long, thick, deep, wide, high
# A word that no document knows may be a qualifier, and so stops an answer, unless it ends as a verb does.
verbs: >-
  \w\w+(?:[аеиоуыя]ть|[аеиыя]л[аио]?|[ая]ем|[аяуе]ет|[аяуе]ют|уем|ите|ете|[аеия]н[аоы]?|ит|[ая]т|им)(?:ся|сь)?, \w\w\w+ly
# What is measured of a thing.
measures: >-
  длин\w+, ширин\w+, высот\w+, толщин\w+, глубин\w+, диаметр\w*, размер\w*, площад[ьи]\w*, шаг\w*, пролет\w*, число, количеств\w+, уклон\w*, прогиб\w*,
  length, width, height, thickness, depth, diameter, size, area, spacing, step, spans?, count, slope, deflection, wide, tall, thick, deep
# They mean no more than themselves, though the thesaurus gives them a wider sense.
narrow: балл?(?:а|е|ов|ах|ам|ами|ьн\w+)?, сейсмичност\w+, intensity, seismicity, msk, degrees?, градус\w*, precast
# A figure before one of these is a count of it, and nothing else.
as_units: балл?(?:а|ов|ах|ам|ами|ьн\w+)?, points, этажей, этажн\w+, пролетов, пролетн\w+, storeys, stories
adjectives: \w\w+(?:[ыи]й|[ая]я|[ое]е|[ыи]е|[ое]го|[ое]му|[ыи]х|[ыи]ми|ым|ую|[нвк]ой|[нв]ом), \w\w\w+(?:ed|al|ic|ous|en|ive|less)
prepositions: с, со, при, из, на, в, во, для, от, над, под, with, in, on, of, from, for, at, under, over
# They turn what is stated into something else, in a way that no input records. Nothing is answered.
spoilers: >-
  со? (?:\w+ )?(?:швом|швами|вставкой), with an? (?:\w+ )?joint,
  (?:расстояни|разрыв|промежут)\w* (?:\S+ \S+ )?(?:между|до) (?:\w+ )?(?:блок|отсек|здани|корпус)\w+, distance (?:between|to) (?:\w+ )?(?:block|building)s?,
  раздел[ие]\w+, разбит\w*, разби[лвт]\w+, подел\w+, split, divided, уменьш\w+, ослаб\w+, сниз\w+, снижен\w*, reduc\w+, weaken\w*, downsiz\w+,
  фут\w*, дюйм\w*, фунт\w*, ft, feet, foot, inch\w*, lbs?, pounds?, kips?, psf, psi, ksi, с каждой, с обеих, с двух сторон, each side, both sides, без учета, не считая, excluding, с трещинами, ржав\w+, проржав\w+, поврежд\w+, аварийн\w+, damaged, corroded, cracked, rusty, rusted
# Spoken forms, and the plain ones that are read in their place.
rewritten:
  '(\d+(?:[.,]\d+)?) (?:на|by) (\d+(?:[.,]\d+)?)(?! ?(?:бал|эта|прол|%))': '\1x\2'
  'семерк\w+': 7 баллов
  'восьмерк\w+': 8 баллов
  'девятк\w+': 9 баллов
  'трехметров\w+': 3 м
  'шестиметров\w+': 6 м
  'девятиметров\w+': 9 м
  'двенадцатиметров\w+': 12 м
  '(\d+)-?(?:ти|ми|х)?[ -]?метров(?:ы|а|о|у)\w+': '\1 м'
  'не (?:предусмотрен|заложен|поставлен|установлен|ставил|ставим|делаем)\w*(?=[,.?]|$)': нет
  '((?:промежуточн|средн)\w+ \w+) нет': 'без \1'
  'темп\.': температурный
  'ж/б|ж\.б\.?': жб
  '(?:the two|both) ends': ends
  '(?:обоим|двум|обоих|двух) торц\w+': торцам
  '(\d) ?(мм|mm) (?:на|per) (?:1 )?(?:метр|м|metre|meter|m)': '\1 \2'
numerals:
  'один, одна, одно, одну, одной, одним, одном, одного, перв(?:ый|ом|ого), one, single, first': 1
  'два, две, двух, двумя, двум, втор(?:ой|ом|ого), two, second': 2
  'три, трех, тремя, трем, трет(?:ий|ьем|ьего), three, third': 3
  'четыре, четырех, четырьмя, четверт(?:ый|ом|ого), four, fourth': 4
  'пять, пяти, пят(?:ый|ом|ого), five, fifth': 5
  'шесть, шести, шест(?:ой|ом|ого), six, sixth': 6
  'семь, семи, seven': 7
  'восемь, восьми, eight': 8
  'девять, девяти, nine': 9
  'десять, десяти, ten': 10
  'одиннадцат\w+, eleven': 11
  'двенадцат[ьи], twelve': 12
  'двадцат[ьи], twenty': 20
  'тридцат[ьи], thirty': 30
  'сорока?, forty': 40
  'пятьдесят, пятидесяти, fifty': 50
  'шестьдесят, sixty': 60
  'сто, ста, hundred': 100
# The beginnings of пятиэтажный, двухпролётный and восьмибалльный.
counted: {двух: 2, трех: 3, четырех: 4, пяти: 5, шести: 6, семи: 7, восьми: 8, девяти: 9, десяти: 10}
# Units as they are spoken, after a number. The first that fits is taken.
units:
  '(?:кгс?|кило\w*|kgf?)(?: на | per | ?/ ?)(?:квадрат\w*(?: метр\w*)?|кв\.? ?м|м2|m2|метр квадратный|sq\.? ?m|square met\w+)': kgf/m2
  '(?:тс?|тонн\w*|tf?|tonnes?|tons?)(?: на | per | ?/ ?)(?:квадрат\w*(?: метр\w*)?|кв\.? ?м|м2|m2|sq\.? ?m|square met\w+)': tf/m2
  'миллиметр\w*|millimet\w+': mm
  'сантиметр\w*|centimet\w+': cm
  'метр\w*|met(?:re|er)s?': m
  'тонн\w*|тн|tonnes?|tons?': t
  'килограмм\w*|кило|kilos?|kilograms?': kg
  'процент\w*|per ?cent': "%"
  'градус\w*(?: цельсия)?|град|degrees?(?: c| celsius)?': deg
  'минут\w*|мин|minutes?|mins?': мин
  'час\w*|hours?': ч
  'б(?![.\w])|бал': баллов

names: |
  site.seismicity: балл; бал; балльный; бальный; сейсмичность; =сейсмика; =seismic; intensity; points; seismicity; msk
  site.seismicity = 7 | 8 | 9: сейсмический район; сейсмическая зона; =в сейсмике; =сейсмический расчет; =seismic analysis; =антисейсмический; =сейсмошов; =seismic region; =seismic zone; =seismic area; =seismic joint; =seismic gap
  building.bridge_cranes = no: без кранов; бескрановое; no cranes; craneless
  building.suspended_cranes = no: без кранов; бескрановое; no cranes; craneless
  setting: без шва; без температурного шва; без деформационного шва; without joint; without expansion joint
  site.wind_region: ветровой район; ветер; wind region; wind
  site.snow_region: снеговой район; снег; snow region; snow
  site.winter_temperature: зимняя температура; зима; мороз; пятидневка; расчетная температура; температура; winter
  building.bridge_cranes: мостовой кран; bridge crane; =overhead crane
  building.heated: =отапливаемое; =отопление; =heated; =heating
  building.heated = no: =неотапливаемое; =unheated
  building.aggression = none: =неагрессивная
  building.aggression = weak: =слабоагрессивная; =слабо агрессивная; =weakly aggressive; =mildly aggressive; =slightly aggressive
  building.aggression = medium: =среднеагрессивная; =средне агрессивная; =moderately aggressive; =medium aggressive
  building.aggression = strong: =сильноагрессивная; =сильно агрессивная; =strongly aggressive; =highly aggressive; =severely aggressive
  building.walls = hung: =навесные; =hung walls; =hung panels; =curtain walls
  building.walls = self_bearing: =самонесущие; =self-bearing; =self-supporting
  building.walls = load_bearing: =несущие стены; =load-bearing walls; =loadbearing walls
  blocks.length: отсек; сейсмоотсек; блок; длина блока; температурный блок; между температурными швами; здание без шва; цех без шва; building without joint; block; block length; between expansion joints
  building.spans: пролет; span
  count building.spans: пролет; число пролетов; span
  loads.walls: вес стен; стены; стеновые панели; walls; wall weight
  details.brace_joints = bolted: связи на болтах; =на болтах; =болтами; =bolted; =bolts
  details.brace_joints = welded: =на сварке; =сваркой; =связи приварены; =welded braces; =braces welded
