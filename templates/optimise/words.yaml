optimum_heading: {en: Dimensions of least cost, ru: Размеры с наименьшими затратами}
